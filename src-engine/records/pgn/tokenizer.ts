import { endOfNestedComment, HEADER_LINE } from './nested-braces';

export enum Token {
  End,
  Tag,
  Comment,
  Open,
  Close,
  /** A move, number, glyph or result, or several run together. */
  Word,
}

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const PERCENT = 37;
const OPEN = 40;
const CLOSE = 41;
const SEMICOLON = 59;
const BRACKET = 91;
const BACKSLASH = 92;
const END_BRACKET = 93;
const BRACE = 123;
const NO_BREAK_SPACE = 0xa0;

const ENDS_WORD = new Uint8Array(128).fill(1, 0, SPACE + 1);
for (const code of [OPEN, CLOSE, SEMICOLON, BRACKET, BRACE]) ENDS_WORD[code] = 1;

const TAG_START = /\[[ \t]*[A-Za-z\u0080-\uffff][^\s"[\]]{0,255}[ \t\xa0]*"/y;
const UNQUOTED_TAG = /\[[A-Z][A-Za-z]{1,63}[ \t][^\r\n[\]]{0,255}\](?=[ \t]*(?:[\r\n]|$))/y;
const BRACKETED = /^((?:[^()]|\([^()]*\))*)\)/;
const LONGEST_PROSE = 4000;
const BRACKETED_PROMOTION = /[18]\([A-Z]\)/y;
const FIGURES_START = /\s{0,4}[+-]?\d[\d.,:/|;'"+\s-]{0,40}(?:s|sec|m|min)?\s{0,4}\)/y;
/** The spaces and invisible marks of web pages. */
const WIDE_BLANK = /[\u2000-\u200f\u2028-\u202f\u205f\u2060\u3000\ufeff]/;
/** The same in UTF-8 that has not been decoded. */
const ENCODED_BLANK =
  /\xc2\xa0|\xe2\x80[\x80-\x8f\xa8-\xaf]|\xe2\x81[\x9f\xa0]|\xe3\x80\x80|\xef\xbb\xbf/y;
const CURLY_QUOTES =
  /^(?:[“”„]|\xe2\x80[\x9c-\x9e]|[\x93\x94])(.*?)(?:[“”]|\xe2\x80[\x9c\x9d]|[\x93\x94])$/d;

function isBlank(code: number): boolean {
  if (code <= SPACE) return true;
  if (code < NO_BREAK_SPACE) return false;
  return code === NO_BREAK_SPACE || (code >= 0x2000 && WIDE_BLANK.test(String.fromCharCode(code)));
}

function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

function isLineEnd(code: number): boolean {
  return code === LINE_FEED || code === RETURN;
}

/**
 * Cuts PGN or PDN into tokens without allocating. Its offsets count the text's code units, so on
 * a file's bytes read as Latin-1 they are byte offsets.
 */
export class Tokenizer {
  start = 0;
  end = 0;
  /** A tag's value, or a comment's text, without the marks around it. */
  innerStart = 0;
  innerEnd = 0;
  /** Whether this tag or comment lacks its closing mark. */
  unclosed = false;
  /** Line ends between the previous token and this one. */
  lineEndsBefore = 0;
  private nameEnd = 0;
  private nextClosingBrace = -1;
  private nextOpeningBrace = -1;

  constructor(readonly text: string) {}

  next(): Token {
    const { text } = this;
    const isFirst = this.end === 0;
    this.skipBlanks();
    this.unclosed = false;
    if (this.start >= text.length) return this.finish(Token.End, text.length);
    const startsLine = isFirst || this.lineEndsBefore > 0;
    switch (text.charCodeAt(this.start)) {
      case OPEN:
        return this.finish(Token.Open, this.start + 1);
      case CLOSE:
        return this.finish(Token.Close, this.start + 1);
      case BRACE:
        return this.braceComment();
      case SEMICOLON:
        return this.lineComment();
      case PERCENT:
        return startsLine ? this.lineComment() : this.word();
      case BRACKET:
        return this.tag(startsLine) ?? this.word();
      default:
        return this.word();
    }
  }

  /** Drops the rest of the line on which the current token starts. */
  skipLine(): void {
    this.end = this.endOfLine(this.start);
  }

  /** Adds the next word to the current one, if it is close by and `joins` says so. */
  joinWord(joins: (first: string, second: string) => boolean): boolean {
    const { start, end } = this;
    const first = this.whole();
    const isJoined =
      this.next() === Token.Word && this.lineEndsBefore < 2 && joins(first, this.whole());
    this.start = start;
    if (!isJoined) this.end = end;
    return isJoined;
  }

  /** At an opening bracket, takes all up to its closing one as a comment, if `isProse` says so. */
  takeProse(isProse: (text: string) => boolean): boolean {
    const rest = this.text.slice(this.end, this.end + LONGEST_PROSE);
    const body = BRACKETED.exec(rest)?.[1];
    if (body === undefined || !isProse(body)) return false;
    [this.innerStart, this.innerEnd] = [this.end, this.end + body.length];
    this.end = this.innerEnd + 1;
    return true;
  }

  /** A quick test at an opening bracket, so that variations skip the search for the closing one. */
  isBeforeFigures(): boolean {
    return this.matches(FIGURES_START, this.end);
  }

  tagName(): string {
    const { text } = this;
    let from = this.start + 1;
    let to = this.nameEnd;
    while (from < to && isBlank(text.charCodeAt(from))) from++;
    while (from < to && isBlank(text.charCodeAt(to - 1))) to--;
    if (text.charCodeAt(to) === NO_BREAK_SPACE && text.charCodeAt(to - 1) === 0xc2) to--;
    return text.slice(from, to);
  }

  inner(): string {
    return this.text.slice(this.innerStart, this.innerEnd);
  }

  whole(): string {
    return this.text.slice(this.start, this.end);
  }

  private finish(token: Token, end: number): Token {
    this.end = end;
    return token;
  }

  private skipBlanks(): void {
    const { text } = this;
    let at = this.end;
    let lineEnds = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) lineEnds++;
      else if (code === RETURN) lineEnds += text.charCodeAt(at + 1) === LINE_FEED ? 0 : 1;
      else if (isBlank(code)) continue;
      else if (code >= 0xc2 && this.matches(ENCODED_BLANK, at)) at = ENCODED_BLANK.lastIndex - 1;
      else break;
    }
    this.start = at;
    this.lineEndsBefore = lineEnds;
  }

  private endOfLine(from: number): number {
    let at = from;
    while (at < this.text.length && !isLineEnd(this.text.charCodeAt(at))) at++;
    return at;
  }

  private word(): Token {
    const { text } = this;
    let at = this.start + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 128 ? ENDS_WORD[code] === 0 : !isBlank(code) && !this.matches(ENCODED_BLANK, at))
        continue;
      if (code !== OPEN || !this.matches(BRACKETED_PROMOTION, at - 1)) break;
      at += 2;
    }
    return this.finish(Token.Word, at);
  }

  private matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }

  private lineComment(): Token {
    this.innerStart = this.start + 1;
    this.innerEnd = this.endOfLine(this.start);
    return this.finish(Token.Comment, this.innerEnd);
  }

  /** A comment that was never closed stops at the next game's tags instead of swallowing it. */
  private braceComment(): Token {
    const { text, start } = this;
    if (this.nextClosingBrace < start) {
      const found = text.indexOf('}', start);
      this.nextClosingBrace = found < 0 ? text.length : found;
    }
    this.innerStart = start + 1;
    this.innerEnd = this.nextClosingBrace;
    if (this.nextOpeningBrace <= start) {
      const found = text.indexOf('{', start + 1);
      this.nextOpeningBrace = found < 0 ? text.length : found;
    }
    if (this.innerEnd < this.nextOpeningBrace) return this.finish(Token.Comment, this.innerEnd + 1);
    const balanced = endOfNestedComment(text, start);
    if (balanced > 0) {
      this.innerEnd = balanced;
      return this.finish(Token.Comment, balanced + 1);
    }
    const body = this.inner();
    const isEndless = this.innerEnd === text.length;
    // A later brace in the body is the one that the closing brace belongs to.
    const header = isEndless || body.includes('{') ? body.search(HEADER_LINE) : -1;
    const swallows = header >= 0 && (isEndless || body.includes('{', header));
    if (swallows) this.innerEnd = this.innerStart + header;
    this.unclosed = swallows || isEndless;
    return this.finish(Token.Comment, this.unclosed ? this.innerEnd : this.innerEnd + 1);
  }

  private tag(startsLine: boolean): Token | undefined {
    const { text } = this;
    // Nearly every tag is a name of letters, one space and a quote.
    let at = this.start + 1;
    while (isLetter(text.charCodeAt(at))) at++;
    if (at > this.start + 1 && text.charCodeAt(at) === SPACE && text.charCodeAt(at + 1) === QUOTE)
      return this.quotedTag(at + 2);
    if (this.matches(TAG_START, this.start)) return this.quotedTag(TAG_START.lastIndex);
    if (!startsLine || !this.matches(UNQUOTED_TAG, this.start)) return undefined;
    this.end = UNQUOTED_TAG.lastIndex;
    this.innerStart = this.start + this.whole().search(/[ \t]/) + 1;
    this.innerEnd = this.end - 1;
    this.nameEnd = this.innerStart - 1;
    const quoted = CURLY_QUOTES.exec(this.inner())?.indices?.[1];
    if (quoted) {
      [this.innerStart, this.innerEnd] = quoted.map((at) => this.innerStart + at);
    }
    return Token.Tag;
  }

  /** The value ends at a quote before `]`. Failing that, an escaped one will do: `"C:\games\"]`. */
  private quotedTag(valueStart: number): Token {
    const { text } = this;
    this.innerStart = valueStart;
    this.nameEnd = valueStart - 1;
    let fallback = -1;
    let at = valueStart;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isLineEnd(code)) break;
      if (code === QUOTE && this.endAfterQuote(at) > 0) return this.closeTag(at);
      if (code !== BACKSLASH) continue;
      const escaped = text.charCodeAt(at + 1);
      if (escaped === QUOTE && this.endAfterQuote(at + 1) > 0) fallback = at + 1;
      if (escaped === QUOTE || escaped === BACKSLASH) at++;
    }
    if (fallback >= 0) return this.closeTag(fallback);
    this.unclosed = true;
    this.innerEnd = at;
    return this.finish(Token.Tag, at);
  }

  private endAfterQuote(quote: number): number {
    let at = quote + 1;
    while (this.text.charCodeAt(at) === SPACE || this.text.charCodeAt(at) === TAB) at++;
    return this.text.charCodeAt(at) === END_BRACKET ? at + 1 : -1;
  }

  private closeTag(quote: number): Token {
    this.innerEnd = quote;
    return this.finish(Token.Tag, this.endAfterQuote(quote));
  }
}
