import type { Side } from '../../games/game';

const RESULT_SPELLINGS = new Map([
  ['*', '*'],
  ['1-0', '1-0'],
  ['0-1', '0-1'],
  ['1/2-1/2', '1/2-1/2'],
  ['1/2', '1/2-1/2'],
  ['½-½', '1/2-1/2'],
  ['0.5-0.5', '1/2-1/2'],
  ['2-0', '2-0'],
  ['0-2', '0-2'],
  ['1-1', '1-1'],
]);

/** The standard spelling of a game's closing token, or nothing if `word` is not one. */
export function parseResult(word: string): string | undefined {
  if (word.length > 16) return undefined;
  // The second form of each is its UTF-8, as the splitter sees it before decoding.
  const plain = word.replace(/[:–—]|\xe2\x80[\x93\x94]|[\x96\x97]/, '-').replaceAll('\xc2½', '½');
  return RESULT_SPELLINGS.get(plain);
}

/** A quick test of a word's first two characters, to spare most words the full one. */
export function mayBeResult(text: string, start: number): boolean {
  const first = text.charCodeAt(start);
  if (first === 42 || first === 48 || first === 0xbd || first === 0xc2) return true;
  if (first !== 49 && first !== 50) return false;
  const second = text.charCodeAt(start + 1);
  return second === 45 || second === 47 || second >= 58;
}

export function winnerOf(result: string): Side | undefined {
  const standard = parseResult(result) ?? '';
  return /^[12]-0$/.test(standard) ? 0 : /^0-[12]$/.test(standard) ? 1 : undefined;
}
