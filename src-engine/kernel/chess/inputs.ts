import { Bitboard, Bits } from '../search/bits';
import { FeatureList } from '../search/features';
import { Board } from './board';
import {
  BLACK,
  Colour,
  FILE_A,
  NO_SQUARE,
  Role,
  Rules,
  Shifts,
  Square,
  Variant,
  WHITE,
} from './types';

// The network's inputs start with each piece on each square. In standard chess they count apart for
// four zones that one's own king may be in.
const PIECES = 12 * 64;
const KING_ZONES = WITH_VARIANTS ? 1 : 4;
export const PIECE_FEATURES = KING_ZONES * PIECES;
// Variants go on with each count in a pocket or of checks left.
const COUNTERS = PIECE_FEATURES;
const MOST_COUNTED = 8;
// Standard chess goes on with attacks: a kind of piece, the role that it attacks and the square.
const ATTACKS = PIECE_FEATURES;
const VICTIMS = Role.None + 1;
// Last come pairs of pawns: their colours, the step from the first to the second and the first's square.
const PAWN_PAIRS = ATTACKS + 12 * VICTIMS * 64;
const PAWN_STEPS = 6 * 3;
const PAWN_SQUARES = 48;
export const FEATURES = WITH_VARIANTS
  ? COUNTERS + 12 * MOST_COUNTED
  : PAWN_PAIRS + 4 * PAWN_STEPS * PAWN_SQUARES;
/** In racing kings only the last move tells the sides apart. It takes the place of an eighth check. */
const MOVES_LAST = FEATURES - 1;

/** A number times this is in both halves of a word. */
const BOTH = 0x10001;

/**
 * Each side sees the position with its own pieces first, at the bottom, and its king on the left.
 * Both are worked out at once: a word has White's number in its low half and Black's in its high.
 */
export class Inputs {
  @inline static seenBy(side: Colour, both: i32): i32 {
    return (both >> (side << 4)) & 0xffff;
  }

  @inline private static view(board: Board, side: Colour): i32 {
    const king = board.royal(side);
    const mirror = (WITH_VARIANTS && king == NO_SQUARE) || (king & 4) == 0 ? 0 : 7;
    return Rules.are(Variant.RacingKings) ? mirror : mirror | (56 * side);
  }

  /** What each side XORs a square with. */
  @inline private static views(board: Board): i32 {
    return Inputs.view(board, WHITE) | (Inputs.view(board, BLACK) << 16);
  }

  /** The corner, the middle of the first two ranks, the next two ranks, or the other half. */
  @inline private static kingZone(king: Square): i32 {
    return king < 16 ? (king >> 1) & 1 : 2 + i32(king >= 32);
  }

  @inline private static kingZones(board: Board, views: i32): i32 {
    if (WITH_VARIANTS) return 0;
    const white = Inputs.kingZone(board.royal(WHITE) ^ Inputs.seenBy(WHITE, views));
    return white | (Inputs.kingZone(board.royal(BLACK) ^ Inputs.seenBy(BLACK, views)) << 16);
  }

  @inline private static kind(colour: Colour, role: Role): i32 {
    return ((colour * BOTH) ^ (1 << 16)) * 6 + role * BOTH;
  }

  @inline static addPieces(list: FeatureList, board: Board, squares: Bitboard, views: i32): void {
    const first = Inputs.kingZones(board, views) * PIECES;
    for (; squares; squares &= squares - 1) {
      const square = Bits.first(squares);
      const kind = Inputs.kind(i32(Bits.has(board.black, square)), board.roleAt(square));
      list.add(first + ((kind << 6) | ((square * BOTH) ^ views)));
    }
  }

  /** The counts that `board` has reached and `other` has not. With no other, all of them. */
  static addCounts(list: FeatureList, board: Board, other: Board | null): void {
    for (let colour = WHITE; colour <= BLACK; colour++) {
      for (let role = Role.Pawn; role <= Role.King; role++) {
        const first = COUNTERS * BOTH + Inputs.kind(colour, role) * MOST_COUNTED;
        const end = min(board.pocket(role, colour), MOST_COUNTED);
        for (let count = other ? other.pocket(role, colour) : 0; count < end; count++)
          list.add(first + count * BOTH);
      }
    }
  }

  /** `attacker` counts White's six roles and then Black's. */
  @inline static attack(board: Board, attacker: i32, square: Square, views: i32): i32 {
    const kind = attacker | ((attacker < 6 ? attacker + 6 : attacker - 6) << 16);
    const target = kind * VICTIMS + board.roleAt(square) * BOTH;
    return ATTACKS * BOTH + ((target << 6) | ((square * BOTH) ^ views));
  }

  /** A pawn is given as twice its square, plus 1 if it is the other side's. */
  @inline private static pair(one: i32, other: i32): i32 {
    const first = min(one, other);
    const second = max(one, other);
    const step = ((second >> 4) - (first >> 4)) * 3 + ((second >> 1) & 7) - ((first >> 1) & 7) + 1;
    const colours = ((first & 1) << 1) | (second & 1);
    return PAWN_PAIRS + (colours * PAWN_STEPS + step) * PAWN_SQUARES + (first >> 1) - 8;
  }

  @inline private static pawn(board: Board, square: Square, views: i32): i32 {
    const colours = (i32(Bits.has(board.black, square)) * BOTH) ^ (1 << 16);
    return (((square * BOTH) ^ views) << 1) | colours;
  }

  /** The pairs on the same or neighbouring files that have a pawn on one of `squares`. */
  static addPawnPairs(list: FeatureList, board: Board, squares: Bitboard, views: i32): void {
    let others = board.pawns;
    for (squares &= others; squares; squares &= squares - 1) {
      const square = Bits.first(squares);
      const one = Inputs.pawn(board, square, views);
      const file = FILE_A << u64(square & 7);
      others ^= Bits.of(square);
      for (let near = others & (file | Shifts.beside(file)); near; near &= near - 1) {
        const other = Inputs.pawn(board, Bits.first(near), views);
        const forWhite = Inputs.pair(one & 0xffff, other & 0xffff);
        list.add(forWhite | (Inputs.pair(one >> 16, other >> 16) << 16));
      }
    }
  }

  /** Only `side`'s half of the list holds. In standard chess the board must know its targets. */
  static listAll(list: FeatureList, board: Board, side: Colour): void {
    const views = Inputs.views(board);
    list.length = 0;
    Inputs.addPieces(list, board, board.occupied, views);
    if (WITH_VARIANTS) {
      Inputs.addCounts(list, board, null);
      if (Rules.are(Variant.RacingKings) && side == BLACK) list.add(MOVES_LAST * BOTH);
      return;
    }
    Inputs.addPawnPairs(list, board, board.pawns, views);
    for (let attacker = 0; attacker < 12; attacker++) {
      for (let squares = board.targets(attacker); squares; squares &= squares - 1)
        list.add(Inputs.attack(board, attacker, Bits.first(squares), views));
    }
  }

  /**
   * Non-zero for a side whose king has crossed the middle or changed zones, which needs a full
   * refresh.
   */
  @inline static renewed(board: Board): i32 {
    const before = board.previous;
    if (board.kings == before.kings) return 0;
    const now = Inputs.views(board);
    const then = Inputs.views(before);
    return (now ^ then) | (Inputs.kingZones(board, now) ^ Inputs.kingZones(before, then));
  }

  /** Comparing the boards finds what changed, whether by castling, a drop or an explosion. */
  @inline static listChanges(added: FeatureList, removed: FeatureList, board: Board): void {
    const before = board.previous;
    const views = Inputs.views(board);
    // In Chess960, castling can put the king and the rook on each other's squares.
    const changed =
      (board.white ^ before.white) |
      (board.black ^ before.black) |
      (board.kings ^ before.kings) |
      (board.rooks ^ before.rooks);
    added.length = removed.length = 0;
    Inputs.addPieces(added, board, changed & board.occupied, views);
    Inputs.addPieces(removed, before, changed & before.occupied, views);
    if (WITH_VARIANTS) {
      if (!board.countsDifferFrom(before)) return;
      Inputs.addCounts(added, board, before);
      Inputs.addCounts(removed, before, board);
      return;
    }
    if (changed & before.pawns) {
      Inputs.addPawnPairs(added, board, changed, views);
      Inputs.addPawnPairs(removed, before, changed, views);
    }
    Inputs.listAttackChanges(added, removed, board, changed, views);
  }

  /** There are few branches here, since they would be mispredicted. */
  @inline private static listAttackChanges(
    added: FeatureList,
    removed: FeatureList,
    board: Board,
    changed: Bitboard,
    views: i32,
  ): void {
    const before = board.previous;
    let attackers = 0;
    for (let attacker = 0; attacker < 12; attacker++) {
      const now = board.targets(attacker);
      attackers |= i32(((now ^ before.targets(attacker)) | (now & changed)) != 0) << attacker;
    }
    for (; attackers; attackers &= attackers - 1) {
      const attacker = ctz(attackers);
      const now = board.targets(attacker);
      const then = before.targets(attacker);
      for (let squares = (now ^ then) | (now & changed); squares; squares &= squares - 1) {
        const square = Bits.first(squares);
        added.addIf(Bits.has(now, square), Inputs.attack(board, attacker, square, views));
        removed.addIf(Bits.has(then, square), Inputs.attack(before, attacker, square, views));
      }
    }
  }
}
