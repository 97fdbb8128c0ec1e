import { ROLES, type Rules } from 'chessops/types';
import { POCKET_ROLES, spellMove } from '../../../games/chess/moves';
import { COLOURS, type ChessPosition } from '../../../games/chess/position';
import { reversiblePlies, type Codec } from '../codec';
import { convertWeights } from './weights';

// These follow `kernel/chess/types.ts` and `kernel/chess/load.ts`.
const VARIANTS: readonly Rules[] = [
  'chess',
  'crazyhouse',
  'atomic',
  'antichess',
  'kingofthehill',
  '3check',
  'horde',
  'racingkings',
];
const IS_BLACK = 8;
const IS_PROMOTED = 16;
const MAY_CASTLE = 32;
const DROP = 3;
const PROMOTION = 8;

function encodePosition(position: ChessPosition): number[] {
  const { board, castles, pockets, remainingChecks, epSquare, halfmoves } = position.board;
  const words = Array<number>(64).fill(0);
  for (const [square, { role, color, promoted }] of board) {
    words[square] =
      (ROLES.indexOf(role) + 1) |
      (color === 'black' ? IS_BLACK : 0) |
      (promoted ? IS_PROMOTED : 0) |
      (castles.castlingRights.has(square) ? MAY_CASTLE : 0);
  }
  words.push(position.turn, epSquare ?? -1, halfmoves, reversiblePlies(position));
  for (const colour of COLOURS) {
    words.push(
      ...POCKET_ROLES.map((role) => pockets?.[colour][role] ?? 0),
      remainingChecks?.[colour] ?? 0,
    );
  }
  return words;
}

export const chessCodec: Codec<ChessPosition> = {
  kernelOf(game) {
    const variant = Math.max(0, VARIANTS.indexOf(game.id as Rules));
    return { module: variant === 0 ? 'chess' : 'chess-variants', variant };
  },
  weightsOf: ({ id }) => (id === 'chess960' ? 'chess' : id),
  convertWeights,
  scale: 100,
  encodePosition,
  decodeMove(position, code) {
    const from = code & 63;
    const to = (code >> 6) & 63;
    const kind = code >> 12;
    if (kind === DROP) return spellMove(position, { role: ROLES[from], to });
    return spellMove(position, {
      from,
      to,
      promotion: kind > PROMOTION ? ROLES[kind - PROMOTION] : undefined,
    });
  },
};
