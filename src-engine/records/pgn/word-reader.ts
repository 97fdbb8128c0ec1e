import { knownTag, type Tags } from '../tags';
import type { Spelling } from './dialect';
import { isOddResult } from './results';
import type { Tokenizer } from './tokenizer';
import { gluedLength, parsePlainWord, parseWord, resultWord, type Word } from './words';

const MAX_WORD_PARTS = 50;
const SPACED_RESULT = /(?<!\S)(?:1\/2|½|\d{1,2})\s?[-–—:]\s?(?:1\/2|½|\d{1,2})$/;
const LONGEST_RESULT = 12;
/** A time or a score with no brackets. No move number is followed by digits alone. */
const BARE_FIGURE = /^\d{1,3}\.\d\d$/;

/** Where a game's text ends, but for the comments after its result. */
function endOfLastWord(text: string): number {
  let end = text.trimEnd().length;
  while (text[end - 1] === '}') {
    const opening = text.lastIndexOf('{', end - 1);
    if (opening < 0) break;
    for (end = opening; end > 0 && text.charCodeAt(end - 1) <= 32;) end--;
  }
  return end;
}

/** Reads the words of one game. It joins what is written apart, and splits what is run together. */
export class WordReader {
  private readonly lastWordEnd: number;

  /** `tags` may still be filled, up to the first word. */
  constructor(
    private readonly tokens: Tokenizer,
    private readonly spelling: Spelling,
    private readonly tags: Tags,
  ) {
    this.lastWordEnd = endOfLastWord(tokens.text);
  }

  /** Reads the current token. `pliesSinceNumber` is given in the main line, where results are. */
  read(pliesSinceNumber?: number): Word {
    const { tokens, spelling } = this;
    const plain = spelling.joinsWords ? undefined : parsePlainWord(tokens.whole());
    if (plain) return plain;
    const mayClose = pliesSinceNumber !== undefined && pliesSinceNumber > 0;
    const text = this.takeWhole(mayClose);
    if (mayClose && this.isResult(text, pliesSinceNumber)) return resultWord(text);
    if (!spelling.numbersAreMoves && BARE_FIGURE.test(text))
      return { numbered: false, glyphs: [], remark: text };
    return parseWord(text);
  }

  /** Moves the end of the token to where its word really ends. */
  private takeWhole(mayClose: boolean): string {
    const { tokens, lastWordEnd } = this;
    const { joinsWords, scoresPoints } = this.spelling;
    const whole = tokens.whole();
    // In draughts a star also marks a forced move.
    const endsInStar = !scoresPoints && tokens.end >= lastWordEnd && whole.endsWith('*');
    const length = endsInStar ? whole.length - 1 : gluedLength(whole);
    if (length > 0) {
      tokens.end = tokens.start + length;
      return tokens.whole();
    }
    if (joinsWords) {
      for (let parts = 1; parts < MAX_WORD_PARTS && tokens.joinWord(joinsWords);) parts++;
    } else if (mayClose && lastWordEnd - tokens.start <= LONGEST_RESULT) {
      const rest = tokens.text.slice(tokens.start, lastWordEnd);
      if (SPACED_RESULT.exec(rest)?.index === 0) tokens.end = lastWordEnd;
    }
    return tokens.end - tokens.start === whole.length ? whole : tokens.whole().replace(/\s/g, '');
  }

  private isResult(text: string, pliesSinceNumber: number): boolean {
    const isLast = this.tokens.end >= this.lastWordEnd;
    if (isLast && isOddResult(text, this.tags, this.spelling)) return true;
    // White's castling would have a number before it.
    if (pliesSinceNumber !== 2 || !/^0[-–:]0$/.test(text)) return false;
    const stated = knownTag(this.tags, 'Result') ?? '*';
    return stated === '0-0' || (isLast && stated === '*');
  }
}
