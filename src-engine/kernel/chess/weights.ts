import { WEIGHTS } from './tables';
import { Colour, Role, Square } from './types';

/** Where each term's weights start. A term takes as many places as its comment says. */
export enum Term {
  /** By colour, role and square, and negative for Black. It includes the material. */
  Placement = 0,
  /** By role (knight to queen) and number of safe squares, 32 places each. */
  Mobility = 1024,
  /** By rank. */
  Passed = Mobility + 5 * 32,
  PassedFree = Passed + 8,
  PassedKingDistance = PassedFree + 8,
  Connected = PassedKingDistance + 8,
  /** By the number of pawns in front of the king, 0 to 3. */
  Shelter = Connected + 8,
  /** By role. */
  Pocket = Shelter + 4,
  /** By the number of checks that the side has yet to give. */
  ChecksLeft = Pocket + 8,
  Isolated = ChecksLeft + 4,
  Doubled,
  BishopPair,
  RookOpenFile,
  RookHalfOpenFile,
  Outpost,
  OpenFileByKing,
  ThreatByPawn,
  ThreatByMinor,
  ThreatByRook,
  Hanging,
  /** Scales the square of the danger to the enemy king. */
  KingDanger,
  /** For a piece that stands beside its own king, where a capture would explode both. */
  BlastRisk,
  /** For an attack on such a piece. */
  BlastThreat,
  /** For a king's next step towards its goal that no enemy guards. */
  OpenPath,
  Tempo,
  Count,
}

/** A middlegame and an endgame score in one integer, so that one addition serves both. */
export class Pair {
  @inline static of(middlegame: i32, endgame: i32): i32 {
    return (endgame << 16) + middlegame;
  }

  @inline static middlegame(pair: i32): i32 {
    return i32(<i16>pair);
  }

  @inline static endgame(pair: i32): i32 {
    return (pair + 0x8000) >> 16;
  }
}

export class Weights {
  @inline static of(term: i32): i32 {
    return load<i32>(term << 2, WEIGHTS);
  }

  @inline static placement(role: Role, colour: Colour, square: Square): i32 {
    return Weights.of(Term.Placement + (((colour << 3) | role) << 6) + square);
  }

  static set(term: i32, middlegame: i32, endgame: i32): void {
    store<i32>(term << 2, Pair.of(middlegame, endgame), WEIGHTS);
  }
}
