import { PASS } from '../../../games/reversi/game';
import { DISCS, makeSquare, type ReversiPosition } from '../../../games/reversi/position';
import type { Codec } from '../codec';

// These follow `kernel/reversi/position.ts` and `notation.ts`.
const PASS_CODE = 65;

export const reversiCodec: Codec<ReversiPosition> = {
  kernelOf: () => ({ module: 'reversi', variant: 0 }),
  scale: 100,
  probes: { fromDepth: 4, confidence: 1.3 },
  encodePosition({ board, turn }) {
    const words = [0, 0, 0, 0, turn];
    for (let square = 0; square < 64; square++) {
      const side = DISCS.indexOf(board[square] as 'X');
      if (side >= 0) words[(side === turn ? 0 : 2) + (square >> 5)] |= 1 << (square & 31);
    }
    return words;
  },
  decodeMove: (_position, code) => (code === PASS_CODE ? PASS : makeSquare(code - 1)),
};
