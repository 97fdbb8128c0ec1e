import type { Game, Side } from '../../games/game';
import { tagValue, withTag, type Tags } from '../tags';
import type { Spelling } from './dialect';

const RESULT_SPELLINGS = new Map([
  ['*', '*'],
  ['1-0', '1-0'],
  ['0-1', '0-1'],
  ['1/2-1/2', '1/2-1/2'],
  ['1/2', '1/2-1/2'],
  ['½', '1/2-1/2'],
  ['0,5-0,5', '1/2-1/2'],
  ['½-½', '1/2-1/2'],
  ['0.5-0.5', '1/2-1/2'],
  ['2-0', '2-0'],
  ['0-2', '0-2'],
  ['1-1', '1-1'],
]);

/** Also as UTF-8 and as Windows-1252, which the splitter sees before decoding. */
const DASH = /[:‐-―−]|\xe2\x80[\x90-\x95]|\xe2\x88\x92|[\x96\x97]/;
const POINTS = /^(\d{1,3})[-:‐-―−](\d{1,3})$/;
const FORFEIT = /^(?:1\/2|½|0\.5|[01]F?)[-:‐-―−](?:1\/2|½|0\.5|[01]F?)$/i;
const WINS = [
  /^(?:\+[-/:]?-|[12]F?-0F?)\s*(?:ff?|forfeit)?$/i,
  /^(?:-[-/:]?\+|0F?-[12]F?)\s*(?:ff?|forfeit)?$/i,
];
const DRAW = /^(?:1-1|=|=[-/:]=|draw)$/i;

/** The standard spelling of a game's closing token, or nothing if `word` is not one. */
export function parseResult(word: string): string | undefined {
  if (word.length > 16) return undefined;
  return (
    RESULT_SPELLINGS.get(word) ??
    RESULT_SPELLINGS.get(word.replace(DASH, '-').replaceAll('\xc2½', '½'))
  );
}

/** Whether a word ends a game of any family. `0-0` does not, since it may be castling. */
export function isClosing(word: string): boolean {
  return parseResult(word) !== undefined || (word.length > 3 && FORFEIT.test(word));
}

/** Whether a word is a move with the result run into it. */
export function endsInResult(text: string, start: number, end: number): boolean {
  const joint = text.charCodeAt(end - 2);
  if (end - start < 5 || (joint !== 45 && joint !== 47)) return false;
  return /(?:[a-h][1-8]|[A-Z+#!?])(?:1-0|0-1|1\/2-1\/2)$/.test(
    text.slice(Math.max(start, end - 9), end),
  );
}

/** A quick test of a word's first two characters, so that most words skip the full test. */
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

/** Whether a game's last word is a result outside the standard: `1/2-0`, `47-17` or its own tag. */
export function isOddResult(word: string, tags: Tags, { scoresPoints }: Spelling): boolean {
  if (
    word.replace(DASH, '-') === tagValue(tags, 'Result')?.replace(DASH, '-').replace(/\s/g, '') &&
    /^[^a-hO]{0,4}[-–:/][^a-hO]{0,4}$/.test(word)
  )
    return true;
  // These may be castling, or a move of draughts.
  if (/^0.0$/.test(word)) return false;
  return (
    FORFEIT.test(word) || /^(?:-\/-|=[-/]=)$/.test(word) || (!scoresPoints && POINTS.test(word))
  );
}

/** The valid result that a text is a spelling of. */
function validResult(text: string, { scoresPoints }: Spelling): string | undefined {
  const plain = text.replace(/\s/g, '');
  const standard = parseResult(plain);
  if (scoresPoints) return standard ?? (/^\d{1,2}-\d{1,2}$/.test(plain) ? plain : undefined);
  return standard && !/^(2-0|0-2|1-1)$/.test(standard) ? standard : undefined;
}

/** The result that a final count of discs or seeds stands for. */
function countedResult(text: string, game: Game): string | undefined {
  const [, first, second] = (game.isCounted && POINTS.exec(text.replace(/\s/g, ''))) || [];
  if (!(Number(first) + Number(second) > 2)) return undefined;
  return ['0-1', '1/2-1/2', '1-0'][Math.sign(Number(first) - Number(second)) + 1];
}

/** Puts `result` in the Result tag, and the text that it replaces in a tag beside it. */
function replaceResult(tags: Tags, result: string, name: string, text: string): Tags {
  const replaced = withTag(tags, 'Result', result);
  return tagValue(tags, name) === text ? replaced : [...replaced, [name, text]];
}

/** The tags of a game that was read, with the result from whichever place states it. */
export function withReadResult(
  tags: Tags,
  closing: string | undefined,
  game: Game,
  spelling: Spelling,
): Tags {
  // Dashes alone are a double forfeit here.
  const tagged = tagValue(tags, 'Result')?.replace(/^[?.\s]*$|^-$/, '') || undefined;
  const stated = tagged === undefined || tagged === '*' ? (closing ?? '*') : tagged;
  const valid = validResult(stated, spelling);
  const count = [stated, closing ?? ''].find((text) => countedResult(text, game));
  if (count)
    return replaceResult(tags, valid ?? countedResult(count, game) ?? '*', 'FinalScore', count);
  const closed = closing === '*' ? undefined : validResult(closing ?? '', spelling);
  if (!valid && closed) return replaceResult(tags, closed, 'OriginalResult', stated);
  return withTag(tags, 'Result', valid ?? stated);
}

/** The tags to write. Other programs refuse an odd result, so its text moves to another tag. */
export function withValidResult(tags: Tags, game: Game, spelling: Spelling): Tags {
  if (tagValue(tags, 'Result') === undefined) return tags;
  const read = withReadResult(tags, undefined, game, spelling);
  const stated = tagValue(read, 'Result') ?? '*';
  if (validResult(stated, spelling)) return read;
  const plain = stated.trim();
  const won = ['1-0', '0-1'][WINS.findIndex((pattern) => pattern.test(plain))];
  return replaceResult(read, won ?? (DRAW.test(plain) ? '1/2-1/2' : '*'), 'OriginalResult', stated);
}
