import type { Draft, Field, PositionEditor } from '../editor';
import type { Game } from '../game';
import { makePosition, MAX_PITS, MAX_SEEDS, pitCount, type KalahPosition } from './position';
import { kalahView } from './view';

/** The cells of the holes, in sowing order. */
function holesOf(pits: number): string[] {
  return ['S', 'N'].flatMap((side) =>
    Array.from({ length: pits + 1 }, (_, index) => `${side}${(index + 1) % (pits + 1)}`),
  );
}

function shapeOf(game: Game<KalahPosition>, { values, turn }: Draft): KalahPosition {
  return {
    ...game.start(),
    turn,
    holes: holesOf(Number(values.pits)).map((id) => Number(values[id] ?? 0)),
  };
}

export const kalahEditor: PositionEditor<KalahPosition> = {
  palette: [],
  draftOf(position) {
    const pits = pitCount(position);
    const seeds = Object.fromEntries(holesOf(pits).map((id, hole) => [id, position.holes[hole]]));
    return { cells: {}, turn: position.turn, values: { ...seeds, pits } };
  },
  fields: ({ sides }, { values }) => [
    { id: 'pits', group: 'Board', label: 'Pits', type: 'number', min: 1, max: MAX_PITS },
    ...holesOf(Number(values.pits)).map((id): Field => ({
      id,
      group: `${sides[id[0] === 'S' ? 0 : 1]}'s seeds`,
      label: id[1] === '0' ? 'Store' : id[1],
      type: 'number',
      min: 0,
      max: MAX_SEEDS,
    })),
  ],
  write: (game, draft) => makePosition(shapeOf(game, draft)),
  shapeOf,
  extraPieces: (game, draft) => kalahView.pieces(shapeOf(game, draft)),
};
