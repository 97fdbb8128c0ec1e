/** Counts line ends of any kind from `start` up to `end`. */
export function countLineEnds(text: string, start: number, end: number): number {
  const part = text.slice(start, end);
  let count = 0;
  for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1)) count++;
  for (let at = part.indexOf('\r'); at >= 0; at = part.indexOf('\r', at + 1)) {
    if (text[start + at + 1] !== '\n') count++;
  }
  return count;
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}
