// Picks the main line's scores and clocks out of a game's text, which the kernel has found plain.
// It takes only the forms that Kibitzer and the usual sites write, and leaves the rest to the full
// reader, whose rules are in `records/pgn/commands.ts`.
import type { ScoredLine } from '../analysis/scored-line';
import { opponent, type Game, type Side } from '../games/game';
import { pliesToMate, type Score } from '../games/score';
import { UNREAD_PREFIX } from '../records/pgn/commands';

const codeOf = (text: string): number => text.charCodeAt(0);
const [SPACE, DOT, COMMA, COLON, MINUS, ZERO] = [...' .,:-0'].map(codeOf);
const [BRACE, OPEN, CLOSE, BRACKET, END_BRACKET, SEMICOLON] = [...'{()[];'].map(codeOf);
const [MATE, EXACT, DOLLAR, GOOD, BAD] = [...'#=$!?'].map(codeOf);

const TAGS = /(?:\s*\[\w+ *"(?:[^"\\\n]|\\.)*" *\])*/y;

/** If the text leaves out a move, as it often does a pass, it ends before this is called. */
function isClosing(rest: string): boolean {
  return /^(?:\*|[\d/]+-[\d/]+)\s*(?:\{[^%}]*\}\s*)?$/.test(rest);
}

class Scanner {
  readonly sides: Side[] = [];
  readonly passes: number[] = [];
  readonly clocksMs: (number | undefined)[] = [];
  readonly scores: (Score | undefined)[] = [undefined];
  private at = 0;
  /** Where the next command begins, so that no comment is searched to the end of the text. */
  private command = 0;

  constructor(
    private readonly game: Game,
    private readonly text: string,
    private turn: Side,
  ) {}

  /** False, where the full reader is needed. */
  scan(plies: number): boolean {
    const { text, sides } = this;
    TAGS.lastIndex = 0;
    TAGS.test(text);
    this.at = TAGS.lastIndex;
    let depth = 0;
    // After a number, a variation or the result, a comment is no longer plainly the last move's.
    let followsMove = true;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code <= SPACE || code === GOOD || code === BAD) this.at++;
      else if (code === BRACE) {
        if (!this.comment(depth, followsMove)) return false;
      } else if (code === OPEN || code === CLOSE) {
        depth += code === OPEN ? 1 : -1;
        followsMove = false;
        this.at++;
      } else if (code === SEMICOLON || code === BRACKET) return false;
      else {
        const start = this.word();
        if (depth > 0 || code === DOLLAR) continue;
        followsMove = start < this.at;
        if (followsMove && sides.length === plies) return isClosing(text.slice(start));
        if (followsMove) this.move(start);
      }
    }
    return false;
  }

  /** Passes a word, and gives where it begins after any move number. */
  private word(): number {
    const { text } = this;
    let start = this.at;
    let { at } = this;
    for (let code = text.charCodeAt(at); code > SPACE; code = text.charCodeAt(++at)) {
      if (code === DOT) start = at + 1;
      else if (code === BRACE || code === OPEN || code === CLOSE || code === SEMICOLON) break;
    }
    this.at = at;
    return start;
  }

  private move(start: number): void {
    const { pass } = this.game;
    if (pass && this.text.startsWith(pass, start)) this.passes.push(this.sides.length);
    this.sides.push(this.turn);
    this.clocksMs.push(undefined);
    this.scores.push(undefined);
    this.turn = opponent(this.turn);
  }

  private comment(depth: number, followsMove: boolean): boolean {
    const { text } = this;
    const end = text.indexOf('}', this.at);
    if (end < 0) return false;
    while (depth === 0) {
      if (this.command >= 0 && this.command < this.at) this.command = text.indexOf('[%', this.at);
      if (this.command < 0 || this.command > end) break;
      this.at = this.command + 2;
      if (!followsMove || !this.takeCommand()) return false;
    }
    this.at = end + 1;
    return true;
  }

  private takeCommand(): boolean {
    const ply = this.sides.length;
    if (this.take('eval ')) {
      const score = this.score();
      this.scores[ply] ??= score;
      return score !== undefined;
    }
    if (this.take('clk ')) {
      const clockMs = this.clock();
      if (ply > 0) this.clocksMs[ply - 1] ??= clockMs;
      return clockMs !== undefined;
    }
    return !this.take('eval') && !this.take('cl') && !this.take('verbatim');
  }

  private take(word: string): boolean {
    const isThere = this.text.startsWith(word, this.at);
    if (isThere) this.at += word.length;
    return isThere;
  }

  private takeCode(code: number): boolean {
    const isThere = this.text.charCodeAt(this.at) === code;
    if (isThere) this.at++;
    return isThere;
  }

  /** `value` with one to `most` more digits after it, or NaN. */
  private digits(most: number, value = 0): number {
    const start = this.at;
    for (let digit; (digit = this.text.charCodeAt(this.at) - ZERO) >= 0 && digit < 10; this.at++)
      value = 10 * value + digit;
    return this.at > start && this.at - start <= most ? value : NaN;
  }

  private decimal(wholeDigits: number, places: number): number {
    const whole = this.digits(wholeDigits);
    if (!this.takeCode(DOT)) return whole;
    const start = this.at;
    return this.digits(places, whole) / 10 ** (this.at - start);
  }

  private score(): Score | undefined {
    const kind = this.takeCode(MATE) ? 'mate' : this.takeCode(EXACT) ? 'exact' : 'eval';
    const value = (this.takeCode(MINUS) ? -1 : 1) * this.decimal(6, 6) + 0;
    const depth = this.takeCode(COMMA) ? this.digits(3) : 0;
    if (Number.isNaN(value + depth) || !this.takeCode(END_BRACKET)) return undefined;
    if (kind !== 'mate') return { kind, value };
    if (value === 0 || !Number.isInteger(value)) return undefined;
    return { kind, plies: pliesToMate(value, value > 0 === (this.turn === 0)) };
  }

  private clock(): number | undefined {
    const hours = this.digits(4);
    const minutes = this.takeCode(COLON) ? this.digits(2) : NaN;
    const seconds = this.takeCode(COLON) ? this.decimal(2, 3) : NaN;
    const clockMs = Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000);
    return clockMs >= 0 && this.takeCode(END_BRACKET) ? clockMs : undefined;
  }
}

/**
 * For a game whose sides alternate, of `plies` moves and a result. The last score is as written,
 * even where the game has ended.
 */
export function scanScores(
  game: Game,
  text: string,
  turn: Side,
  plies: number,
): (ScoredLine & { readonly scores: (Score | undefined)[] }) | undefined {
  if (text.includes(UNREAD_PREFIX)) return undefined;
  const scanner = new Scanner(game, text, turn);
  return scanner.scan(plies) ? scanner : undefined;
}
