import { sum } from '../../../games/counting';
import { opponent } from '../../../games/game';
import { pitCount, pitsOf, rowOf, type KalahPosition } from '../../../games/kalah/position';
import { isOver } from '../../../games/kalah/sowing';
import type { Codec } from '../codec';

/** The kernel adds up a row within one byte. */
const MAX_SEEDS_IN_PITS = 255;

function encodePosition(position: KalahPosition): Int32Array {
  const words = new Int32Array(7);
  const sides = [position.turn, opponent(position.turn)];
  // The kernel expects the pits of a finished game to have been emptied.
  const inPlay = sides.map((side) => (isOver(position) ? [] : pitsOf(position, side)));
  inPlay.forEach((pits, index) => new Uint8Array(words.buffer).set(pits, 8 * index));
  const [mine, theirs] = sides.map(
    (side, index) => sum(rowOf(position, side)) - sum(inPlay[index]),
  );
  words.set([mine - theirs, position.turn, pitCount(position)], 4);
  return words;
}

export const kalahCodec: Codec<KalahPosition> = {
  kernelOf: (game) => ({ module: 'kalah', variant: Number(game.start().capturesEmpty) }),
  scale: 16,
  refusal: (position) =>
    sum([...pitsOf(position, 0), ...pitsOf(position, 1)]) > MAX_SEEDS_IN_PITS
      ? `the built-in engine cannot hold more than ${MAX_SEEDS_IN_PITS} seeds in the pits`
      : undefined,
  encodePosition,
  decodeMove: (_position, code) => String(code),
};
