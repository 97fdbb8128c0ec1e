import { Bitboard, Bits } from '../search/bits';
import { expect, Invariant } from '../search/invariants';
import { FAMILY_STATE, Thread } from '../search/memory';
import { Move, MoveList, NO_MOVE } from '../search/move-list';
import { Position } from '../search/position';
import { Proofs } from '../search/proofs';
import { NO_SCORE } from '../search/scores';
import { CORNERS, Discs } from './discs';
import { describe, DISC, evaluate } from './evaluate';
import { firstSymmetry, imageOf, leastImageOf } from './images';
import { PASS, takeMove } from './notation';
import { firstImage } from './shapes';
import { oddQuadrants, prove } from './solver';

const BOARD_BYTES: usize = 32;

@unmanaged
@final
class Board {
  mine: Bitboard = 0;
  theirs: Bitboard = 0;
  turn: i32 = 0;
  hasPassed: bool = false;
}

@unmanaged
@final
export class ReversiPosition extends Position {
  private board: Board = changetype<Board>(0);

  @inline static ofThread(): ReversiPosition {
    return changetype<ReversiPosition>(Thread.base + FAMILY_STATE);
  }

  /** The input is the mover's discs, the opponent's, and the side to move. */
  load(input: usize): void {
    this.rewind();
    this.board.mine = load<u64>(input);
    this.board.theirs = load<u64>(input, 8);
    this.board.turn = load<i32>(input, 16);
  }

  @inline private get empty(): Bitboard {
    return ~(this.board.mine | this.board.theirs);
  }

  @inline key(): u64 {
    return Discs.key(this.board.mine, this.board.theirs);
  }

  @inline positionKey(): u64 {
    return this.key();
  }

  @inline turn(): i32 {
    return this.board.turn;
  }

  private moves(): Bitboard {
    return Discs.moves(this.board.mine, this.board.theirs);
  }

  private opponentCanMove(): bool {
    return Discs.moves(this.board.theirs, this.board.mine) != 0;
  }

  generate(_stage: i32, list: MoveList): void {
    const moves = this.moves();
    if (moves == 0 && this.opponentCanMove()) list.add(PASS);
    for (let rest = moves; rest; rest &= rest - 1) list.add(Bits.first(rest) + 1);
  }

  @inline countMoves(_scratch: MoveList): i32 {
    const moves = this.moves();
    return moves ? Bits.count(moves) : i32(this.opponentCanMove());
  }

  isLegal(move: Move): bool {
    return move == PASS
      ? this.moves() == 0 && this.opponentCanMove()
      : Bits.has(this.moves(), move - 1);
  }

  private flips(move: Move): Bitboard {
    const mine = this.board.mine;
    const theirs = this.board.theirs;
    return move == PASS
      ? 0
      : Discs.flips(move - 1, mine, theirs, Discs.paired(mine), Discs.paired(theirs));
  }

  @inline make(move: Move): void {
    const before = this.board;
    const flips = this.flips(move);
    const board = changetype<Board>(changetype<usize>(before) + BOARD_BYTES);
    board.mine = before.theirs ^ flips;
    board.theirs = before.mine | flips | (move == PASS ? 0 : Bits.of(move - 1));
    board.turn = before.turn ^ 1;
    board.hasPassed = move == PASS;
    this.board = board;
  }

  @inline unmake(): void {
    this.board = changetype<Board>(changetype<usize>(this.board) - BOARD_BYTES);
  }

  checkInvariants(): void {
    const board = this.board;
    const before = changetype<Board>(changetype<usize>(board) - BOARD_BYTES);
    const added = (board.mine | board.theirs) ^ (before.mine | before.theirs);
    expect((board.mine & board.theirs) == 0, Invariant.Board);
    expect(Bits.count(added) == i32(!board.hasPassed), Invariant.Board);
  }

  @inline rewind(): void {
    this.board = changetype<Board>(changetype<usize>(this) + BOARD_BYTES);
  }

  @inline skim(move: Move): void {
    this.make(move);
  }

  @inline roles(): i32 {
    return 1;
  }

  @inline pieces(side: i32, _role: i32): u64 {
    return side == this.board.turn ? this.board.mine : this.board.theirs;
  }

  @inline count(side: i32, role: i32): i32 {
    return Bits.count(this.pieces(side, role));
  }

  @inline override hasSymmetries(): bool {
    return true;
  }

  override imageKey(): u64 {
    const symmetry = firstSymmetry(this.board.mine, this.board.theirs);
    return Discs.key(imageOf(this.board.mine, symmetry), imageOf(this.board.theirs, symmetry));
  }

  override imageMove(code: i32): i32 {
    return code == PASS ? PASS : leastImageOf(code - 1, this.board.mine, this.board.theirs) + 1;
  }

  @inline takeMoves(fits: MoveList): bool {
    const move = takeMove();
    if (move != NO_MOVE && this.isLegal(move)) fits.add(move);
    return move != NO_MOVE;
  }

  override unwrittenMove(): Move {
    return this.isLegal(PASS) ? PASS : NO_MOVE;
  }

  @inline verdict(_scratch: MoveList): i32 {
    return NO_SCORE;
  }

  @inline scoreWithoutMoves(): i32 {
    return Discs.result(this.board.mine, this.board.theirs) * DISC;
  }

  @inline evaluate(): i32 {
    return evaluate(this.board.mine, this.board.theirs);
  }

  describe(): bool {
    return describe(this.board.mine, this.board.theirs);
  }

  override firstAlike(feature: i32): i32 {
    return firstImage(feature);
  }

  @inline historySlot(move: Move): i32 {
    return this.pieceSlot(move);
  }

  @inline pieceSlot(move: Move): i32 {
    return (this.board.turn << 7) | move;
  }

  @inline override countsEndAsLeaf(): bool {
    return true;
  }

  override order(move: Move): i32 {
    if (move == PASS) return 0;
    const flips = this.flips(move);
    const replies = Discs.moves(
      this.board.theirs ^ flips,
      this.board.mine | flips | Bits.of(move - 1),
    );
    return (
      (2 * i32(Bits.has(CORNERS, move - 1)) -
        Bits.count(replies) -
        2 * Bits.count(replies & CORNERS)) *
      2048
    );
  }

  @inline override unit(): i32 {
    return 6 * DISC;
  }

  @inline override extension(): i32 {
    return i32(this.board.hasPassed);
  }

  @inline override keepsLead(lead: i32, depth: i32, _isImproving: bool): bool {
    return depth <= 2 && lead >= 300 + 80 * depth;
  }

  @inline override extraReduction(): i32 {
    return 1;
  }

  /** `engines/builtin/reversi/codec.ts` reports this as the search's confidence. */
  @inline override probeMargin(depth: i32): i32 {
    return depth >= 3 ? 300 + 30 * (depth - this.probeDepth(depth)) : 0;
  }

  /** Of the same parity, since the evaluation swings with who moved last. */
  @inline override probeDepth(depth: i32): i32 {
    return 2 * (depth >> 2) + (depth & 1) - (depth == 4 ? 2 : 0);
  }

  @inline override pliesToEnd(): i32 {
    return Bits.count(this.empty);
  }

  /** A long proof may not end in time, so the search first goes nearly to the end by itself. */
  @inline override solvesAfter(): i32 {
    const empties = Bits.count(this.empty);
    return empties <= 19 ? empties - 6 : empties - 2;
  }

  @inline override resultScale(): i32 {
    return DISC;
  }

  override prove(threshold: i32): i32 {
    return prove(
      this.board.mine,
      this.board.theirs,
      threshold,
      Bits.count(this.empty),
      oddQuadrants(this.empty),
    );
  }

  override provenMove(): Move {
    Proofs.probe(this.key());
    return Proofs.move;
  }
}
