<script lang="ts">
  import type { Position } from '../../src-engine/games/game';
  import type { Cell, CellId } from '../../src-engine/games/view';
  import { neighbour, rowsOf, type Point } from '../../src-engine/diagram/geometry';
  import type { Surface } from './piece-layer';

  interface Props {
    surface: Surface;
    position: Position;
    selected: readonly CellId[];
    targets: readonly CellId[];
    onactivate: (cell: CellId) => void;
    oncancel: () => void;
  }
  const { surface, position, selected, targets, onactivate, oncancel }: Props = $props();

  const DIRECTIONS: Record<string, Point> = {
    ArrowLeft: { x: -1, y: 0 },
    ArrowRight: { x: 1, y: 0 },
    ArrowUp: { x: 0, y: -1 },
    ArrowDown: { x: 0, y: 1 },
  };
  const rows = $derived(rowsOf(surface.layout));
  let focused: CellId | undefined = $state();
  const entry = $derived(
    (rows.flat().find(({ id }) => id === focused) ?? rows[rows.length - 1][0]).id,
  );
  let grid: HTMLElement;

  function onkeydown(event: KeyboardEvent, cell: Cell): void {
    const direction = DIRECTIONS[event.key];
    if (direction) {
      const next = neighbour(surface.layout, cell, direction) ?? cell;
      grid.querySelector<HTMLElement>(`[data-cell="${next.id}"]`)?.focus();
    } else if (event.key === 'Enter' || event.key === ' ') onactivate(cell.id);
    else if (event.key === 'Escape') oncancel();
    else return;
    event.preventDefault();
  }
</script>

<!-- What the canvas shows, for the keyboard and for screen readers. -->
<div role="grid" aria-label="Board" bind:this={grid}>
  {#each rows as row, index (index)}
    <div role="row">
      {#each row as cell (cell.id)}
        <div
          role="gridcell"
          tabindex={cell.id === entry ? 0 : -1}
          data-cell={cell.id}
          aria-label="{cell.id}, {surface.view.describeCell(position, cell.id)}{targets.includes(
            cell.id,
          )
            ? ', can move here'
            : ''}"
          aria-selected={selected.includes(cell.id)}
          style:left="{cell.x * surface.unit}px"
          style:top="{cell.y * surface.unit}px"
          style:width="{cell.width * surface.unit}px"
          style:height="{cell.height * surface.unit}px"
          onfocus={() => (focused = cell.id)}
          onkeydown={(event) => onkeydown(event, cell)}
        ></div>
      {/each}
    </div>
  {/each}
</div>

<style>
  [role='grid'] {
    position: absolute;
    inset: 0;
  }
  [role='gridcell'] {
    position: absolute;
  }
  [role='gridcell']:focus-visible {
    outline: 3px solid #0b57d0;
    outline-offset: -3px;
    box-shadow: inset 0 0 0 5px #fff;
  }
</style>
