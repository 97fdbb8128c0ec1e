import { Bits } from '../search/bits';
import { Board } from './board';
import { Keys, TURN_KEY } from './keys';
import { beginTurn } from './make';
import { BLACK, Role, Rules, Variant, WHITE } from './types';

// The input, in words, as `engines/builtin/chess/codec.ts` writes it. First come 64 squares:
// 0 if empty, else 1 + the role, with these flags.
const IS_BLACK = 8;
const IS_PROMOTED = 16;
const MAY_CASTLE = 32;
const TURN = 64;
const EN_PASSANT = 65;
const HALFMOVES = 66;
const REVERSIBLE_PLIES = 67;
/** For each colour: five pocket counts, then the checks left. */
const COUNTERS = 68;

function word(input: usize, index: i32): i32 {
  return load<i32>(input + (index << 2));
}

export function loadBoard(board: Board, input: usize): void {
  board.clear();
  for (let square = 0; square < 64; square++) {
    const piece = word(input, square);
    if (piece == 0) continue;
    board.put((piece & 7) - 1, piece & IS_BLACK ? BLACK : WHITE, square);
    if (piece & IS_PROMOTED) board.togglePromoted(square);
    if (piece & MAY_CASTLE) board.castling |= Bits.of(square);
  }
  for (let colour = WHITE; colour <= BLACK; colour++) {
    const counters = COUNTERS + 6 * colour;
    for (let role = Role.Pawn; role < Role.King; role++) {
      for (let count = word(input, counters + role); count > 0; count--)
        board.addToPocket(role, colour, 1);
    }
    if (Rules.are(Variant.ThreeCheck))
      board.setChecksLeft(colour, word(input, counters + Role.King));
  }
  board.turn = word(input, TURN);
  board.halfmoves = word(input, HALFMOVES);
  board.reversiblePlies = word(input, REVERSIBLE_PLIES);
  board.key ^= Keys.castling(board.castling) ^ (board.turn == BLACK ? TURN_KEY : 0);
  beginTurn(board, word(input, EN_PASSANT));
  board.isRoot = true;
}
