const SPACE = 32;
const DASH = 45;
const DOT = 46;
const ELLIPSIS = 0x2026;

/** The characters of ordinary chess and reversi moves. Only a letter can start one. */
const LETTER = 2;
const PLAIN = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[a-z]/i.test(character) ? LETTER : Number(/[1-8+#=]/.test(character));
});

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** What marks a word as a move: a square, two numbers with a joint, castling, a pass or a null. */
const MOVE = /[a-h][1-8]|\d[-x:–]\d|\d[-x:]$|[O0]-[O0]|^(?:-{2,}|Z0|pa(?:ss)?)$/i;

const GAP = String.raw`(?: ?\r?\n| )`;
const PLAIN_MOVE = String.raw`(?:[A-Za-z][A-Za-z1-8+#=]{1,7}|O-O(?:-O)?[+#]?)`;
/** Numbers that each have two ordinary moves, over any lines. Move 1 may start another game. */
const WHOLE_MOVES = new RegExp(
  String.raw`(?:${GAP}([2-9]|[1-9]\d{1,2})\.${GAP}?${PLAIN_MOVE}${GAP}${PLAIN_MOVE}(?=[ \r\n])){1,500}`,
  'y',
);
/** Of the text of such a move. */
const [SHORTEST_MOVE, LONGEST_MOVE] = [8, 20];

/** Counts the moves of a main line from its words, with no rules and no allocation to speak of. */
export class MoveCount {
  /** The moves, which are looked at only for as long as there is no second move number. */
  plies = 0;
  private numbers = 0;
  /** The numbers that a move follows. Moves before the first number count as one more. */
  private usedNumbers = 0;
  private lastNumber = -1;
  private isLastNumberUsed = false;

  /** Absent if the move numbers do not give the length. */
  get byNumbers(): number | undefined {
    return this.numbers < 2 ? undefined : this.usedNumbers;
  }

  get isPastFirstMove(): boolean {
    return this.lastNumber > 1;
  }

  reset(): void {
    this.plies = this.numbers = this.usedNumbers = 0;
    this.lastNumber = -1;
    this.isLastNumberUsed = false;
  }

  /**
   * Takes the run of ordinary moves and numbers that follows `from`, and gives its end.
   * Most of a large file is such runs, which need none of the tokenizer's care.
   */
  addPlainWords(text: string, from: number): number {
    let end = from;
    let mayRun = true;
    while (this.numbers >= 2 && text.charCodeAt(end) === SPACE) {
      let at = end + 1;
      let code = text.charCodeAt(at);
      let number = -1;
      if (isDigit(code)) {
        for (number = 0; isDigit(code); code = text.charCodeAt(++at))
          number = number * 10 + code - 48;
        if (code !== DOT) break;
        const after =
          mayRun && number === this.lastNumber + 1 ? this.addWholeMoves(text, end) : end;
        if (after > end) {
          end = after;
          continue;
        }
        // Comments or odd numbers would make the pattern fail again and again.
        mayRun = false;
        while (code === DOT) code = text.charCodeAt(++at);
      }
      const moveStart = at;
      if (code < 128 && PLAIN[code] === LETTER)
        while (code < 128 && PLAIN[code] > 0) code = text.charCodeAt(++at);
      if (!(code <= SPACE) || at === end + 1) break;
      if (number >= 0) this.addNumber(number);
      if (at > moveStart) this.useNumber();
      end = at;
    }
    return end;
  }

  /** One pattern is far faster than a look at each character. The last number tells how many it took. */
  private addWholeMoves(text: string, from: number): number {
    WHOLE_MOVES.lastIndex = from;
    const last = Number(WHOLE_MOVES.exec(text)?.[1]);
    const [count, length] = [last - this.lastNumber, WHOLE_MOVES.lastIndex - from];
    if (!(length >= count * SHORTEST_MOVE && length <= count * LONGEST_MOVE)) return from;
    this.numbers += count;
    this.usedNumbers += count;
    this.lastNumber = last;
    this.isLastNumberUsed = true;
    return from + length;
  }

  private addNumber(number: number): void {
    if (number === this.lastNumber) return;
    this.numbers++;
    this.lastNumber = number;
    this.isLastNumberUsed = false;
  }

  private useNumber(): void {
    if (!this.isLastNumberUsed) this.usedNumbers++;
    this.isLastNumberUsed = true;
  }

  add(text: string, start: number, end: number): void {
    let at = start;
    let number = 0;
    for (let code = text.charCodeAt(at); isDigit(code); code = text.charCodeAt(++at))
      number = number * 10 + code - 48;
    const mark = text.charCodeAt(at);
    if (at > start && (mark === DOT || mark === ELLIPSIS)) {
      this.addNumber(number);
      while (text.charCodeAt(++at) === DOT);
      if (at >= end) return;
    } else at = start;
    if (this.numbers < 2 && MOVE.test(text.slice(at, end))) this.plies++;
    const first = text.charCodeAt(at);
    // Dots and single dashes stand for moves that nobody wrote down.
    const isBlank = first === DOT || (first === DASH && end - at === 1);
    if (!isBlank && this.numbers + this.plies > 0) this.useNumber();
  }
}
