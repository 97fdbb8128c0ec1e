/** In the file's order, repeated names included. */
export type Tags = readonly (readonly [name: string, value: string])[];

function indexOfTag(tags: Tags, name: string): number {
  // Indexing asks this many times a game, so case is folded only when nothing cheaper decides.
  for (let index = 0; index < tags.length; index++) {
    const other = tags[index][0];
    if (other.length !== name.length || ((other.charCodeAt(0) ^ name.charCodeAt(0)) & 31) !== 0)
      continue;
    if (other === name || other.toLowerCase() === name.toLowerCase()) return index;
  }
  return -1;
}

export function tagValue(tags: Tags, name: string): string | undefined {
  const index = indexOfTag(tags, name);
  return index < 0 ? undefined : tags[index][1];
}

/** The value, unless it is one of the standard's ways to say "unknown". */
export function knownTag(tags: Tags, name: string): string | undefined {
  const value = tagValue(tags, name);
  return value && !/^[?.\s-]*$/.test(value) ? value : undefined;
}

export function withTag(tags: Tags, name: string, value: string): Tags {
  const index = indexOfTag(tags, name);
  if (index < 0) return [...tags, [name, value]];
  return tags.map((tag, at) => (at === index ? [tag[0], value] : tag));
}

export function makeDate(date: Date): string {
  const pad = (value: number): string => String(value).padStart(2, '0');
  return `${date.getFullYear()}.${pad(date.getMonth() + 1)}.${pad(date.getDate())}`;
}

/** These say which game is played from which start, so changing one would make the moves illegal. */
export function isSetupTag(name: string): boolean {
  return /^(FEN|SetUp|Variant|GameType)$/i.test(name);
}
