import type { Move } from '../../src-engine/games/game';
import type { CellId, Gesture } from '../../src-engine/games/view';

export type EntryStep =
  | { readonly kind: 'select'; readonly cells: readonly CellId[] }
  | { readonly kind: 'play'; readonly move: Move }
  | { readonly kind: 'choose'; readonly gestures: readonly Gesture[] };

function continuing(gestures: readonly Gesture[], cells: readonly CellId[]): Gesture[] {
  return gestures.filter((gesture) => cells.every((cell, index) => gesture.cells[index] === cell));
}

/** Where the next click can go, once `selected` have been clicked. */
export function targetsOf(gestures: readonly Gesture[], selected: readonly CellId[]): CellId[] {
  return [
    ...new Set(
      continuing(gestures, selected).flatMap(({ cells }) =>
        cells.slice(selected.length, selected.length + 1),
      ),
    ),
  ];
}

/** What a click on `cell` does. One that continues no move starts afresh. */
export function enterCell(
  gestures: readonly Gesture[],
  selected: readonly CellId[],
  cell: CellId,
): EntryStep {
  const cells = [...selected, cell];
  const open = continuing(gestures, cells);
  if (open.length === 0) {
    const startsAfresh = selected.length > 0 && selected.at(-1) !== cell;
    return startsAfresh ? enterCell(gestures, [], cell) : { kind: 'select', cells: [] };
  }
  const distinct = open.filter(
    ({ move }, index) => open.findIndex((other) => other.move === move) === index,
  );
  if (open.every((gesture) => gesture.cells.length > cells.length))
    return { kind: 'select', cells };
  return distinct.length === 1
    ? { kind: 'play', move: distinct[0].move }
    : { kind: 'choose', gestures: distinct };
}
