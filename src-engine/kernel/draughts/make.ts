import { Bitboard, Bits } from '../search/bits';
import { Hashing } from '../search/hashing';
import { Move } from '../search/move-list';
import { Board, UNKNOWN } from './board';
import { Captures } from './captures';
import { DrawCount, drawRuleOf } from './draws';
import { BLACK, Rules, WHITE } from './rules';

// The input, in words, as `engines/builtin/draughts/codec.ts` writes it. First come 64 squares:
// 0 if empty, then white man, black man, white king, black king.
const TURN = 64;
const DRAW_PLIES = 65;
const DIAGONAL_PLIES = 66;
const REVERSIBLE_PLIES = 67;
const KING_RUNS = 68;

class Turns {
  @inline static begin(board: Board): void {
    const extras = u64(board.turn | (board.whiteRun << 8) | (board.blackRun << 16));
    const rest =
      board.black * 0xd6e8feb86659fd93 + rotl<u64>(board.kings * 0xa0761d6478bd642f, 29) + extras;
    board.key = Hashing.mix(Hashing.mix(board.white) ^ rest);
    board.captureCount = board.knownForced = UNKNOWN;
  }
}

export function loadBoard(board: Board, input: usize): void {
  board.white = board.black = board.kings = 0;
  for (let square = 0; square < 64; square++) {
    const piece = load<i32>(input + (square << 2));
    const colour = piece & 1 ? WHITE : BLACK;
    if (piece > 0) board.setSide(colour, board.side(colour) | Bits.of(square));
    if (piece > 2) board.kings |= Bits.of(square);
  }
  board.turn = load<i32>(input, TURN * 4);
  board.drawPlies = load<i32>(input, DRAW_PLIES * 4);
  board.diagonalPlies = load<i32>(input, DIAGONAL_PLIES * 4);
  board.reversiblePlies = load<i32>(input, REVERSIBLE_PLIES * 4);
  board.whiteRun = load<i32>(input, KING_RUNS * 4);
  board.blackRun = load<i32>(input, KING_RUNS * 4 + 4);
  board.drawRule = drawRuleOf(board);
  Turns.begin(board);
}

/** A run is counted only while its owner has a man, and ends with any capture or other move. */
function countRuns(before: Board, board: Board, move: Move, victims: Bitboard): void {
  const us = before.turn;
  const ours = before.run(us);
  const theirs = before.run(us ^ 1);
  if (victims == 0 && Bits.has(before.kings, move & 63) && (board.side(us) & ~board.kings) != 0) {
    const moves = (ours & 63) == (move & 63) ? (ours >> 6) + 1 : 1;
    board.setRun(us, (move >> 6) | (moves << 6));
  }
  if (!Bits.has(victims, theirs & 63) && (board.side(us ^ 1) & ~board.kings) != 0)
    board.setRun(us ^ 1, theirs);
}

export function makeMove(before: Board, move: Move): Board {
  const us = before.turn;
  const from = Bits.of(move & 63);
  const to = Bits.of((move >> 6) & 63);
  const isManMove = (before.kings & from) == 0;
  let victims: Bitboard = 0;
  let crowns: bool = isManMove && (to & Rules.crowningRow(us)) != 0;
  if (move >> 12) {
    const capture = before.capture(Captures.indexOf(before, move));
    victims = capture.victims;
    crowns = capture.crowns;
  } else before.captureCount = 0;

  const board = before.next;
  board.before = before;
  board.turn = us ^ 1;
  board.setSide(us, (before.side(us) ^ from) | to);
  board.setSide(us ^ 1, before.side(us ^ 1) ^ victims);
  board.kings = (before.kings & ~(from | victims)) | (crowns || !isManMove ? to : 0);
  // Frisian has no draw by repetition.
  board.reversiblePlies =
    isManMove || victims != 0 || Rules.isFrisian ? 0 : before.reversiblePlies + 1;
  board.whiteRun = board.blackRun = 0;
  if (Rules.isFrisian) countRuns(before, board, move, victims);
  DrawCount.advance(before, board, victims != 0, crowns, isManMove);
  Turns.begin(board);
  return board;
}
