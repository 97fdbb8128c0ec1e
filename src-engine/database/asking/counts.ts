// How many games each player, and each kind of game, has.
import type { PlayerName } from '../queries';
import type { TextColumnName } from '../storage/parts';
import type { Segment } from '../storage/segment';
import type { Snapshot } from '../storage/snapshot';
import { folded, foldedTexts } from './values';

function countsByKey(segment: Segment, name: TextColumnName): Uint16Array {
  return segment.keep(`${name} counts`, segment.row.games, () => {
    const [{ keys, texts }, { ids }] = [segment.column(name), segment];
    const counts = new Uint16Array(texts.length);
    for (let slot = 0; slot < ids.length; slot++) if (ids[slot]) counts[keys[slot]]++;
    return counts;
  });
}

/** The commonest first. `passes` is given text without capitals or accents. */
function countTexts(
  { segments }: Snapshot,
  names: readonly TextColumnName[],
  passes: (text: string) => boolean,
): [string, number][] {
  const totals = new Map<string, number>();
  for (const segment of segments) {
    for (const name of names) {
      const [{ texts }, counts] = [segment.column(name), countsByKey(segment, name)];
      foldedTexts(segment, name).forEach((text, key) => {
        if (text && counts[key] > 0 && passes(text))
          totals.set(texts[key], (totals.get(texts[key]) ?? 0) + counts[key]);
      });
    }
  }
  return [...totals].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
}

export function countGames(snapshot: Snapshot): Record<string, number> {
  return Object.fromEntries(countTexts(snapshot, ['game'], () => true));
}

function startsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (at === 0 || !/\p{L}/u.test(text[at - 1])) return true;
  return false;
}

/** Each word of `prefix` must start a word of the name. */
export function completePlayer(snapshot: Snapshot, prefix: string, limit: number): PlayerName[] {
  const words = folded(prefix)
    .split(/[\s,"]+/)
    .filter(Boolean);
  return countTexts(snapshot, ['first', 'second'], (name) =>
    words.every((word) => startsWord(name, word)),
  )
    .slice(0, limit)
    .map(([name, games]) => ({ name, games }));
}
