import { WEIGHTS } from './tables';
import { BLACK, Role, Rules, Square, Squares, Variant, WHITE } from './types';
import { Pair, Term, Weights } from './weights';

// In hundredths of a pawn. Each row is a variant, from crazyhouse on; each pair a role, from pawn to king.
// prettier-ignore
const MATERIAL = memory.data<i16>([
  100, 110,  240, 240,  230, 230,  290, 300,  480, 490,  0, 0,
  100, 140,  170, 190,  200, 240,  300, 400,  700, 850,  0, 0,
  -25, -60,  -20, -30,  -70, -50,  -10, 10,  -50, -50,  10, 20,
  85, 105,  335, 320,  350, 340,  470, 540,  1020, 1020,  0, 0,
  85, 105,  350, 340,  350, 340,  480, 560,  1080, 1100,  0, 0,
  95, 105,  300, 300,  290, 300,  400, 460,  950, 950,  0, 0,
  0, 0,  230, 230,  240, 240,  430, 430,  680, 680,  0, 0,
]);
const KING_BY_FILE = memory.data<i16>([20, 36, 14, -14, -4, -8, 38, 22]);
const KING_BY_HILL_DISTANCE = memory.data<i16>([400, 170, 70, 0]);
const KING_BY_RACE_RANK = memory.data<i16>([0, 70, 150, 260, 410, 620, 920, 1300]);
const PASSED_BY_RANK = memory.data<i16>([0, 6, 10, 22, 44, 80, 125, 0]);

function entry(table: usize, index: i32): i32 {
  return <i32>load<i16>(table + (index << 1));
}

function kingPlacement(square: Square, centrality: i32): i32 {
  const rank = square >> 3;
  if (Rules.are(Variant.RacingKings))
    return Pair.of(entry(KING_BY_RACE_RANK, rank), entry(KING_BY_RACE_RANK, rank));
  const hill = Rules.are(Variant.KingOfTheHill)
    ? entry(KING_BY_HILL_DISTANCE, Squares.fromCentre(square))
    : 0;
  const exposure = entry(KING_BY_FILE, square & 7) - 26 * min(rank, 4);
  return Pair.of(exposure + hill / 2, 13 * centrality - 40 + hill);
}

/** A piece's bonus for standing on `square`, seen from its own side. */
function placement(role: Role, square: Square): i32 {
  const rank = square >> 3;
  const inward = min(square & 7, 7 - (square & 7));
  const centrality = inward + min(rank, 7 - rank);
  if (Rules.are(Variant.Antichess)) return role == Role.Pawn ? Pair.of(0, 6 * rank) : 0;
  if (role == Role.King) return kingPlacement(square, centrality);
  if (Rules.are(Variant.RacingKings)) return Pair.of(3 * centrality, 3 * centrality);
  switch (role) {
    case Role.Pawn: {
      const claim = inward >= 2 ? (inward - 1) * (6 * min(rank, 4) - 10) : 0;
      return Pair.of(claim + max(rank - 4, 0) * 14, rank * rank - 4);
    }
    case Role.Knight:
      return Pair.of(9 * centrality + 3 * min(rank, 5) - 42, 9 * centrality - 30);
    case Role.Bishop:
      return Pair.of(3 * centrality - (rank == 0 ? 16 : 4), 4 * centrality - 12);
    case Role.Rook:
      return Pair.of(4 * inward - 6 + (rank == 6 ? 16 : 0), rank == 6 ? 14 : rank);
    default:
      return Pair.of(centrality - (rank > 1 ? 6 : 0), 7 * centrality - 20);
  }
}

function fillPlacement(role: Role): void {
  const row = (Rules.variant - Variant.Crazyhouse) * 12 + role * 2;
  const material = Pair.of(entry(MATERIAL, row), entry(MATERIAL, row + 1));
  for (let square = 0; square < 64; square++) {
    for (let colour = WHITE; colour <= BLACK; colour++) {
      // Both kings race up the board.
      const seen = Rules.are(Variant.RacingKings) ? square : Squares.relative(square, colour);
      const pair = (material + placement(role, seen)) * (colour == WHITE ? 1 : -1);
      Weights.set(
        Term.Placement + (((colour << 3) | role) << 6) + square,
        Pair.middlegame(pair),
        Pair.endgame(pair),
      );
    }
  }
  // A piece in hand can go anywhere.
  Weights.set(Term.Pocket + role, Pair.middlegame(material) + 25, Pair.endgame(material) + 25);
}

/** The first few squares matter most, so mobility grows as a square root around its usual value. */
function fillMobility(role: Role, usual: i32, middlegame: f32, endgame: f32): void {
  for (let squares = 0; squares < 32; squares++) {
    const excess = sqrt<f32>(<f32>squares + 0.5) - sqrt<f32>(<f32>usual + 0.5);
    Weights.set(
      Term.Mobility + role * 32 + squares,
      i32(excess * middlegame),
      i32(excess * endgame),
    );
  }
}

function fillPawnTerms(): void {
  for (let rank = 1; rank < 7; rank++) {
    const passed = entry(PASSED_BY_RANK, rank);
    Weights.set(Term.Passed + rank, passed / 2 - 6, passed);
    Weights.set(Term.PassedFree + rank, passed / 6, passed / 2);
    Weights.set(Term.PassedKingDistance + rank, 0, max(rank - 2, 0) * 3);
    Weights.set(Term.Connected + rank, 4 + rank * rank, rank * rank);
  }
  Weights.set(Term.Isolated, -8, -12);
  Weights.set(Term.Doubled, Rules.are(Variant.Horde) ? 0 : -8, Rules.are(Variant.Horde) ? -2 : -20);
}

function fillKingTerms(): void {
  const isSharp = Rules.are(Variant.Crazyhouse) || Rules.are(Variant.ThreeCheck);
  for (let pawns = 0; pawns < 4; pawns++)
    Weights.set(Term.Shelter + pawns, (isSharp ? 24 : 14) * (pawns - 2), 0);
  Weights.set(Term.OpenFileByKing, -18, 0);
  Weights.set(Term.KingDanger, isSharp ? 4 : 2, isSharp ? 2 : 0);
  Weights.set(Term.ChecksLeft + 2, 150, 130);
  Weights.set(Term.ChecksLeft + 1, 480, 420);
  Weights.set(Term.BlastRisk, -12, -16);
  Weights.set(Term.BlastThreat, 110, 110);
  Weights.set(Term.OpenPath, 45, 55);
}

export function fillWeights(): void {
  memory.fill(WEIGHTS, 0, Term.Count * 4);
  for (let role = Role.Pawn; role <= Role.King; role++) fillPlacement(role);
  fillMobility(Role.Knight, 4, 24, 30);
  fillMobility(Role.Bishop, 6, 24, 30);
  fillMobility(Role.Rook, 6, 14, 34);
  fillMobility(Role.Queen, 12, 12, 30);
  fillPawnTerms();
  fillKingTerms();
  Weights.set(Term.BishopPair, 25, 55);
  Weights.set(Term.RookOpenFile, 32, 8);
  Weights.set(Term.RookHalfOpenFile, 14, 8);
  Weights.set(Term.Outpost, 24, 14);
  Weights.set(Term.ThreatByPawn, 55, 35);
  Weights.set(Term.ThreatByMinor, 40, 30);
  Weights.set(Term.ThreatByRook, 45, 20);
  Weights.set(Term.Hanging, 22, 16);
  Weights.set(Term.Tempo, 30, 25);
}
