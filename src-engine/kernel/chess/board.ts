import { Bitboard, Bits } from '../search/bits';
import { Attacks } from './attacks';
import { Keys } from './keys';
import { Colour, EVERYWHERE, NO_SQUARE, Role, Rules, Square, Variant, WHITE } from './types';

const COLOURS: usize = 48;
const MAILBOX: usize = 144;
const POCKETS: usize = MAILBOX + 64;
/** The two check counters use the pockets' king places. */
const CHECKS_LEFT: usize = POCKETS + Role.King;
/** From here on nothing is copied with the board. */
const TARGETS: usize = 256;
const SUMS: usize = TARGETS + (WITH_VARIANTS ? 0 : 128);
/** The width of the network's hidden layer. */
export const HIDDEN = 256;
const BOARD_BYTES: usize = SUMS + 4 * HIDDEN;

/** One position. A move copies it to the next place on a stack, so nothing has to be undone. */
@unmanaged
@final
export class Board {
  pawns: Bitboard = 0;
  knights: Bitboard = 0;
  bishops: Bitboard = 0;
  rooks: Bitboard = 0;
  queens: Bitboard = 0;
  kings: Bitboard = 0;
  white: Bitboard = 0;
  black: Bitboard = 0;
  key: u64 = 0;
  /** The rooks that may still castle. */
  castling: Bitboard = 0;
  checkers: Bitboard = 0;
  /** `EVERYWHERE` until `pinned` has worked it out. */
  knownPinned: Bitboard = 0;
  promoted: Bitboard = 0;
  /** For `Threats`: `EVERYWHERE` until known, and the mover's pieces that lesser ones attack. */
  knownAttacked: Bitboard = 0;
  chased: Bitboard = 0;
  /** Whether the network's sums are those of this position. */
  isSummed: bool = false;
  /** Whether no board comes before this one. */
  isRoot: bool = false;
  turn: Colour = 0;
  /** Set only if the capture is legal. */
  enPassant: Square = 0;
  halfmoves: i32 = 0;
  reversiblePlies: i32 = 0;

  @inline get address(): usize {
    return changetype<usize>(this);
  }

  @inline get previous(): Board {
    return changetype<Board>(this.address - BOARD_BYTES);
  }

  /** The address of the hidden layer as `side` sees the position. */
  @inline sums(side: Colour): usize {
    return this.address + SUMS + usize(side) * 2 * HIDDEN;
  }

  /**
   * For the network of standard chess, once `Threats` has found them: the enemy pieces and the empty
   * squares beside the enemy king that one of White's six roles, or then Black's, attacks.
   */
  @inline targets(attacker: i32): Bitboard {
    return load<u64>(this.address + (attacker << 3), TARGETS);
  }

  @inline setTargets(role: Role, colour: Colour, squares: Bitboard): void {
    store<u64>(this.address + ((colour * 6 + role) << 3), squares, TARGETS);
  }

  @inline get occupied(): Bitboard {
    return this.white | this.black;
  }

  @inline side(colour: Colour): Bitboard {
    return load<u64>(this.address + (colour << 3), COLOURS);
  }

  @inline role(role: Role): Bitboard {
    return load<u64>(this.address + (role << 3));
  }

  @inline roleAt(square: Square): Role {
    return <Role>load<u8>(this.address + square, MAILBOX);
  }

  /** The king that must be kept safe, if `colour` has one. */
  @inline royal(colour: Colour): Square {
    const king = this.kings & this.side(colour);
    if (WITH_VARIANTS && (king == 0 || Rules.are(Variant.Antichess))) return NO_SQUARE;
    return Bits.first(king);
  }

  @inline pocket(role: Role, colour: Colour): i32 {
    return <i32>load<u8>(this.address + (colour << 3) + role, POCKETS);
  }

  addToPocket(role: Role, colour: Colour, change: i32): void {
    const before = this.pocket(role, colour);
    this.key ^= Keys.pocket(role, colour, min(before, before + change));
    store<u8>(this.address + (colour << 3) + role, u8(before + change), POCKETS);
  }

  /** The checks that `colour` has yet to give. */
  @inline checksLeft(colour: Colour): i32 {
    return <i32>load<u8>(this.address + (colour << 3), CHECKS_LEFT);
  }

  setChecksLeft(colour: Colour, checks: i32): void {
    this.key ^= Keys.checksLeft(colour, this.checksLeft(colour)) ^ Keys.checksLeft(colour, checks);
    store<u8>(this.address + (colour << 3), <u8>checks, CHECKS_LEFT);
  }

  @inline countsDifferFrom(other: Board): bool {
    return v128.any_true(
      v128.xor(v128.load(this.address, POCKETS), v128.load(other.address, POCKETS)),
    );
  }

  togglePromoted(square: Square): void {
    this.promoted ^= Bits.of(square);
    this.key ^= Keys.promoted(square);
  }

  clear(): void {
    memory.fill(this.address, 0, SUMS);
    memory.fill(this.address + MAILBOX, <u8>Role.None, 64);
  }

  @inline private copyBlock(offset: usize): void {
    const from = this.address + offset;
    v128.store(from, v128.load(from), BOARD_BYTES);
    v128.store(from, v128.load(from, 16), BOARD_BYTES + 16);
    v128.store(from, v128.load(from, 32), BOARD_BYTES + 32);
    v128.store(from, v128.load(from, 48), BOARD_BYTES + 48);
  }

  /** `memory.copy` would call out of the module, which costs more than the copy. */
  @inline copyToNext(): Board {
    this.copyBlock(0);
    this.copyBlock(64);
    this.copyBlock(128);
    if (WITH_VARIANTS) this.copyBlock(192);
    else v128.store(this.address, v128.load(this.address, 192), BOARD_BYTES + 192);
    return changetype<Board>(this.address + BOARD_BYTES);
  }

  /** Leaves the key and the mailbox as they are. */
  @inline flip(role: Role, colour: Colour, squares: Bitboard): void {
    store<u64>(this.address + (role << 3), this.role(role) ^ squares);
    store<u64>(this.address + (colour << 3), this.side(colour) ^ squares, COLOURS);
  }

  @inline setRoleAt(square: Square, role: Role): void {
    store<u8>(this.address + square, <u8>role, MAILBOX);
  }

  @inline private toggle(role: Role, colour: Colour, square: Square): void {
    this.flip(role, colour, Bits.of(square));
    this.key ^= Keys.piece(role, colour, square);
  }

  @inline put(role: Role, colour: Colour, square: Square): void {
    this.toggle(role, colour, square);
    this.setRoleAt(square, role);
  }

  @inline take(role: Role, colour: Colour, square: Square): void {
    this.toggle(role, colour, square);
    this.setRoleAt(square, Role.None);
  }

  /** The pieces of `colour` that attack `square`, if only `occupied` blocks the lines. */
  @inline attackers(square: Square, colour: Colour, occupied: Bitboard): Bitboard {
    const theirs = this.side(colour);
    let found =
      (Attacks.pawn(square, colour ^ 1) & this.pawns) |
      (Attacks.knight(square) & this.knights) |
      (Attacks.king(square) & this.kings);
    const diagonal = (this.bishops | this.queens) & theirs & Attacks.bishopRays(square);
    if (diagonal) found |= Attacks.bishop(square, occupied) & diagonal;
    const straight = (this.rooks | this.queens) & theirs & Attacks.rookRays(square);
    if (straight) found |= Attacks.rook(square, occupied) & straight;
    return found & theirs;
  }

  /** The pieces of `colour` that would check a king on `square`. */
  checkersOf(square: Square, colour: Colour, occupied: Bitboard): Bitboard {
    if (Rules.are(Variant.Atomic)) {
      // Nothing can capture beside its own king, and nothing moves once that king has gone.
      const king = this.kings & this.side(colour);
      if (king == 0 || (Attacks.king(square) & king) != 0) return 0;
    }
    return this.attackers(square, colour, occupied);
  }

  /** The mover's pieces that alone shield its king from a slider. */
  @inline pinned(king: Square): Bitboard {
    if (this.knownPinned == EVERYWHERE) this.findPinned(king);
    return this.knownPinned;
  }

  private findPinned(king: Square): void {
    const sliders =
      (Attacks.bishopRays(king) & (this.bishops | this.queens)) |
      (Attacks.rookRays(king) & (this.rooks | this.queens));
    let pinned: Bitboard = 0;
    for (let snipers = sliders & this.side(this.turn ^ 1); snipers; snipers &= snipers - 1) {
      const shield = Attacks.between(king, Bits.first(snipers)) & this.occupied;
      if (!Bits.several(shield)) pinned |= shield;
    }
    this.knownPinned = pinned & this.side(this.turn);
  }

  @inline colourAt(square: Square): Colour {
    return Bits.has(this.white, square) ? WHITE : WHITE ^ 1;
  }
}
