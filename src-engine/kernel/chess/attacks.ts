import { Bitboard, Bits } from '../search/bits';
import {
  ACROSS_FILES,
  ALONG_FILE,
  ANTIDIAGONALS,
  BETWEEN,
  DIAGONALS,
  KING_ATTACKS,
  KNIGHT_ATTACKS,
  LINES,
  PAWN_ATTACKS,
  ROOK_RAYS,
} from './tables';
import { BLACK, Colour, FILE_A, RANK_1, Role, Shifts, Square, WHITE } from './types';

// Sliders use kindergarten bitboards: a multiplication gathers a line's six inner squares into an
// index. The tables take 8 KB, so they stay in the first-level cache and are filled in no time.
const FILE_B: Bitboard = FILE_A << 1;
const GATHER_FILE: Bitboard = 0x0080402010080400;

export class Attacks {
  @inline static knight(square: Square): Bitboard {
    return load<u64>(square << 3, KNIGHT_ATTACKS);
  }

  @inline static king(square: Square): Bitboard {
    return load<u64>(square << 3, KING_ATTACKS);
  }

  @inline static pawn(square: Square, colour: Colour): Bitboard {
    return load<u64>(((colour << 6) | square) << 3, PAWN_ATTACKS);
  }

  @inline static pawns(pawns: Bitboard, colour: Colour): Bitboard {
    return Shifts.beside(Shifts.advance(pawns, colour));
  }

  @inline private static across(square: Square, line: Bitboard, occupied: Bitboard): Bitboard {
    const index = i32(((occupied & line) * FILE_B) >> 58);
    return load<u64>(((index << 3) | (square & 7)) << 3, ACROSS_FILES) & line;
  }

  @inline static bishop(square: Square, occupied: Bitboard): Bitboard {
    return (
      Attacks.across(square, load<u64>(square << 3, DIAGONALS), occupied) |
      Attacks.across(square, load<u64>(square << 3, ANTIDIAGONALS), occupied)
    );
  }

  @inline static rook(square: Square, occupied: Bitboard): Bitboard {
    const file = u64(square & 7);
    const index = i32((((occupied >> file) & FILE_A) * GATHER_FILE) >> 58);
    const alongFile = load<u64>(((index << 3) | (square >> 3)) << 3, ALONG_FILE) << file;
    return alongFile | Attacks.across(square, RANK_1 << u64(square & 56), occupied);
  }

  @inline static bishopRays(square: Square): Bitboard {
    return load<u64>(square << 3, DIAGONALS) | load<u64>(square << 3, ANTIDIAGONALS);
  }

  @inline static rookRays(square: Square): Bitboard {
    return load<u64>(square << 3, ROOK_RAYS);
  }

  static of(role: Role, colour: Colour, square: Square, occupied: Bitboard): Bitboard {
    switch (role) {
      case Role.Pawn:
        return Attacks.pawn(square, colour);
      case Role.Knight:
        return Attacks.knight(square);
      case Role.Bishop:
        return Attacks.bishop(square, occupied);
      case Role.Rook:
        return Attacks.rook(square, occupied);
      case Role.Queen:
        return Attacks.bishop(square, occupied) | Attacks.rook(square, occupied);
      default:
        return Attacks.king(square);
    }
  }

  /** The squares strictly between two on a line, or none. */
  @inline static between(a: Square, b: Square): Bitboard {
    return load<u64>(((a << 6) | b) << 3, BETWEEN);
  }

  /** The whole line through two squares, or none. */
  @inline static line(a: Square, b: Square): Bitboard {
    return load<u64>(((a << 6) | b) << 3, LINES);
  }
}

function ray(from: Square, fileStep: i32, rankStep: i32, occupied: Bitboard): Bitboard {
  let reached: Bitboard = 0;
  let file = (from & 7) + fileStep;
  let rank = (from >> 3) + rankStep;
  for (
    ;
    ((file | rank) & ~7) == 0 && (reached & occupied) == 0;
    file += fileStep, rank += rankStep
  ) {
    reached |= Bits.of(rank * 8 + file);
  }
  return reached;
}

function slide(from: Square, fileStep: i32, rankStep: i32, occupied: Bitboard): Bitboard {
  return ray(from, fileStep, rankStep, occupied) | ray(from, -fileStep, -rankStep, occupied);
}

function fillSteppers(square: Square): void {
  const here = Bits.of(square);
  const oneAside = Shifts.beside(here);
  const twoAside = Shifts.beside(oneAside) & ~here;
  const row = here | oneAside;
  store<u64>(
    square << 3,
    (oneAside << 16) | (oneAside >> 16) | (twoAside << 8) | (twoAside >> 8),
    KNIGHT_ATTACKS,
  );
  store<u64>(square << 3, oneAside | (row << 8) | (row >> 8), KING_ATTACKS);
  store<u64>(((WHITE << 6) | square) << 3, oneAside << 8, PAWN_ATTACKS);
  store<u64>(((BLACK << 6) | square) << 3, oneAside >> 8, PAWN_ATTACKS);
}

function fillLines(from: Square): void {
  store<u64>(from << 3, slide(from, 1, 1, 0), DIAGONALS);
  store<u64>(from << 3, slide(from, 1, -1, 0), ANTIDIAGONALS);
  store<u64>(from << 3, slide(from, 1, 0, 0) | slide(from, 0, 1, 0), ROOK_RAYS);
  for (let direction = 0; direction < 9; direction++) {
    const fileStep = (direction % 3) - 1;
    const rankStep = direction / 3 - 1;
    if (fileStep == 0 && rankStep == 0) continue;
    for (let targets = ray(from, fileStep, rankStep, 0); targets; targets &= targets - 1) {
      const to = Bits.first(targets);
      const pair = ((from << 6) | to) << 3;
      store<u64>(pair, ray(from, fileStep, rankStep, Bits.of(to)) ^ Bits.of(to), BETWEEN);
      store<u64>(pair, slide(from, fileStep, rankStep, 0) | Bits.of(from), LINES);
    }
  }
}

function fillSliders(inner: i32): void {
  let onFile: Bitboard = 0;
  for (let rank = 1; rank < 7; rank++)
    if (Bits.has((<u64>inner) << 1, rank)) onFile |= Bits.of(rank * 8);
  const fileIndex = i32((onFile * GATHER_FILE) >> 58);
  for (let place = 0; place < 8; place++) {
    store<u64>(
      ((inner << 3) | place) << 3,
      slide(place, 1, 0, (<u64>inner) << 1) * FILE_A,
      ACROSS_FILES,
    );
    store<u64>(((fileIndex << 3) | place) << 3, slide(place * 8, 0, 1, onFile), ALONG_FILE);
  }
}

export function fillAttacks(): void {
  for (let index = 0; index < 64; index++) {
    fillSteppers(index);
    fillLines(index);
    fillSliders(index);
  }
}
