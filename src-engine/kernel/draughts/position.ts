import { Bits } from '../search/bits';
import { expect, Invariant } from '../search/invariants';
import { FAMILY_STATE, Thread } from '../search/memory';
import { Move, MoveList, NO_MOVE } from '../search/move-list';
import { NO_LIMIT, Position, QUIET_STAGE } from '../search/position';
import { DRAW, NO_SCORE, WIN } from '../search/scores';
import { Board } from './board';
import { canCapture, Captures, SEEN, SEEN_BYTES } from './captures';
import { DIAGONAL_PLIES, NO_RULE, PLIES_MASK } from './draws';
import { describe, evaluate } from './evaluate';
import { loadBoard, makeMove } from './make';
import { takeMoves } from './notation';
import { addOffers, addQuietMoves, isQuietMove, QuietMoves } from './quiet-moves';
import { BLACK, Rules, Variant, WHITE } from './rules';
import { Zones } from './zones';

/** From here on a capture's number does not fit in 16 bits, so its place in the list stands for it. */
const LISTED_CAPTURE = 0xf000;

/** A move is its origin (6 bits) and its end (6 bits). A capture has its number above those. */
@unmanaged
@final
export class DraughtsPosition extends Position {
  board: Board = changetype<Board>(0);

  @inline static ofThread(): DraughtsPosition {
    return changetype<DraughtsPosition>(Thread.base + FAMILY_STATE);
  }

  load(input: usize): void {
    this.rewind();
    loadBoard(this.board, input);
  }

  @inline key(): u64 {
    return this.board.key;
  }

  @inline positionKey(): u64 {
    return this.key();
  }

  @inline turn(): i32 {
    return this.board.turn;
  }

  @inline override firstTurn(): i32 {
    return Rules.isAmerican ? BLACK : WHITE;
  }

  @inline private hasCrowned(): bool {
    return Rules.variant == Variant.Breakthrough && this.board.kings != 0;
  }

  generate(stage: i32, list: MoveList): void {
    const board = this.board;
    if (this.hasCrowned()) return;
    const captures = Captures.count(board);
    if (stage != QUIET_STAGE)
      for (let index = 0; index < captures; index++) list.add(board.capture(index).move);
    else if (captures == 0) addQuietMoves(board, list);
  }

  @inline countMoves(scratch: MoveList): i32 {
    scratch.length = 0;
    this.generate(QUIET_STAGE, scratch);
    return this.hasCrowned() ? 0 : scratch.length + this.board.captureCount;
  }

  @inline isLegal(move: Move): bool {
    if (this.hasCrowned()) return false;
    if (this.isNoisy(move)) return Captures.indexOf(this.board, move) >= 0;
    return !Captures.areForced(this.board) && isQuietMove(this.board, move);
  }

  @inline make(move: Move): void {
    this.board = makeMove(this.board, move);
  }

  @inline unmake(): void {
    this.board = this.board.before;
  }

  /** The key is worked out afresh at every move, so it needs no check. */
  checkInvariants(): void {
    const board = this.board;
    const all = board.white | board.black;
    const crowningRows =
      (board.white & Rules.crowningRow(WHITE)) | (board.black & Rules.crowningRow(BLACK));
    expect((board.white & board.black) == 0 && (all & ~Rules.squares) == 0, Invariant.Board);
    expect((board.kings & ~all) == 0 && (crowningRows & ~board.kings) == 0, Invariant.Board);
  }

  @inline takeMoves(fits: MoveList): bool {
    return this.hasCrowned() || takeMoves(this.board, fits);
  }

  @inline rewind(): void {
    this.board = changetype<Board>(Thread.base + SEEN + SEEN_BYTES);
  }

  @inline skim(move: Move): void {
    this.make(move);
  }

  @inline roles(): i32 {
    return 2;
  }

  /** Men, and then kings. */
  @inline pieces(side: i32, role: i32): u64 {
    const board = this.board;
    return board.side(side ^ this.firstTurn()) & (role == 0 ? ~board.kings : board.kings);
  }

  @inline count(side: i32, role: i32): i32 {
    return Bits.count(this.pieces(side, role));
  }

  @inline override packMove(move: Move): i32 {
    return move < LISTED_CAPTURE ? move : LISTED_CAPTURE + Captures.indexOf(this.board, move);
  }

  @inline override unpackMove(code: i32): Move {
    if (code < LISTED_CAPTURE) return code;
    Captures.count(this.board);
    return this.board.capture(code - LISTED_CAPTURE).move;
  }

  @inline verdict(_scratch: MoveList): i32 {
    const board = this.board;
    if (this.hasCrowned()) return board.kings & board.side(board.turn) ? WIN : -WIN;
    if (!QuietMoves.exist(board) && !Captures.areForced(board)) return this.scoreWithoutMoves();
    return this.pliesToDraw() <= 0 ? DRAW : NO_SCORE;
  }

  @inline scoreWithoutMoves(): i32 {
    return Rules.variant == Variant.Antidraughts ? WIN : -WIN;
  }

  @inline evaluate(): i32 {
    return evaluate(this.board);
  }

  describe(): bool {
    return !this.isForced() && describe(this.board);
  }

  @inline historySlot(move: Move): i32 {
    return (this.board.turn << 12) | (move & 0xfff);
  }

  /** The direction from which a man came plays the part that the piece type does in chess. */
  @inline pieceSlot(move: Move): i32 {
    const to = (move >> 6) & 63;
    const kind = this.isNoisy(move)
      ? 3
      : Bits.has(this.board.kings, move & 63)
        ? 2
        : (move ^ to) & 1;
    return (((this.board.turn << 2) | kind) << 6) | to;
  }

  @inline override noisyStages(): i32 {
    return 1;
  }

  @inline override isNoisy(move: Move): bool {
    return move >> 12 != 0;
  }

  @inline override order(move: Move): i32 {
    if (!this.isNoisy(move)) return 0;
    const victims = this.board.capture(Captures.indexOf(this.board, move)).victims;
    return Bits.count(victims) + 2 * Bits.count(victims & this.board.kings);
  }

  @inline override isForced(): bool {
    return Captures.areForced(this.board);
  }

  /** The evaluation would miss a piece that is about to be taken. */
  @inline override isThreatened(): bool {
    return Rules.variant != Variant.Antidraughts && canCapture(this.board, this.board.turn ^ 1);
  }

  @inline override addOffers(list: MoveList): void {
    addOffers(this.board, list);
  }

  @inline override onlyMove(): Move {
    return Captures.count(this.board) == 1 ? this.board.capture(0).move : NO_MOVE;
  }

  @inline override quiescencePlies(): i32 {
    return 24;
  }

  @inline override reversiblePlies(): i32 {
    return this.board.reversiblePlies;
  }

  @inline override pliesToDraw(): i32 {
    const board = this.board;
    if (board.drawRule == NO_RULE) return NO_LIMIT;
    const left = (board.drawRule & PLIES_MASK) - board.drawPlies;
    return board.diagonalPlies > 0 ? min(left, DIAGONAL_PLIES - board.diagonalPlies) : left;
  }

  /** These tables heed the move counts, so they hold at every node. */
  @inline override tablePieces(): i32 {
    return Bits.count(this.board.white | this.board.black);
  }

  @inline override tableInput(): usize {
    return changetype<usize>(this.board);
  }

  @inline override unit(): i32 {
    return 60;
  }

  /** A forced reply costs no depth, which is how long combinations come into view. */
  @inline override extension(): i32 {
    return i32(!this.hasCrowned() && Captures.count(this.board) == 1);
  }

  @inline override isThreat(move: Move): bool {
    return (
      !Bits.has(this.board.kings, move & 63) &&
      Zones.toCrown((move >> 6) & 63, this.board.turn) <= 1
    );
  }

  /** Only the side ahead may stop early: the one behind may be halfway through a sacrifice. */
  @inline override keepsLead(lead: i32, depth: i32, _isImproving: bool): bool {
    return depth <= 3 && lead >= 10 + 25 * depth && !this.isThreatened();
  }

  /** Zugzwang is the heart of the game, so ProbCut replaces null-move pruning. */
  @inline override probeMargin(depth: i32): i32 {
    return depth >= 4 && !this.isForced() ? 20 + 8 * depth : 0;
  }
}
