<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import Pointer from '@lucide/svelte/icons/pointer';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { fitUnit } from '../../src-engine/diagram/geometry';
  import { makeSvg, svgUrl } from '../../src-engine/diagram/svg';
  import { withPiece, type Draft } from '../../src-engine/games/editor';
  import type { Game } from '../../src-engine/games/game';
  import { familyOf } from '../../src-engine/games/registry';
  import type { BoardView, Gesture } from '../../src-engine/games/view';
  import Board from '../board/Board.svelte';
  import IconButton from '../widgets/IconButton.svelte';

  const {
    game,
    draft,
    flipped,
    onchange,
  }: { game: Game; draft: Draft; flipped: boolean; onchange: (draft: Draft) => void } = $props();

  const SIZE = 424;
  const PIECE_BOX = { x: -0.5, y: -0.5, width: 1, height: 1 };
  const MOVE = 'move';
  const ERASE = 'erase';
  let tool = $state(MOVE);

  const { view: own, editor } = $derived(familyOf(game));
  const position = $derived(editor.shapeOf?.(game, draft) ?? game.start());
  const layout = $derived(own.layout(position, flipped));
  const squares = $derived(
    layout.cells.map(({ id }) => id).filter((id) => editor.palette.length > 0 && !id.includes(' ')),
  );

  /** Here a move is the cells that it was entered with. */
  function gestures(): Gesture[] {
    const routes =
      tool === MOVE
        ? Object.keys(draft.cells).flatMap((from) =>
            squares.flatMap((to) => (to === from ? [] : [[from, to]])),
          )
        : squares.map((cell) => [cell]);
    return routes.map((cells) => ({ move: cells.join(), cells }));
  }

  function onmove(move: string): void {
    const [cell, to] = move.split(',');
    const kind = draft.cells[cell];
    if (to) onchange(withPiece(withPiece(draft, cell, undefined), to, kind));
    else onchange(withPiece(draft, cell, tool === ERASE || tool === kind ? undefined : tool));
  }

  const view: BoardView = $derived({
    ...own,
    pieces: () => [
      ...Object.entries(draft.cells).map(([cell, kind]) => ({ cell, kind })),
      ...(editor.extraPieces?.(game, draft) ?? []),
    ],
    describeCell: (shape, cell) =>
      squares.includes(cell) ? (draft.cells[cell] ?? 'empty') : own.describeCell(shape, cell),
    highlights: () => [],
    threats: undefined,
    gestures,
  });
  const surface = $derived({
    view,
    layout,
    unit: fitUnit(layout, SIZE, SIZE, devicePixelRatio.current ?? 1),
  });
</script>

<div class="stack" style:width="{SIZE}px">
  <Board {game} {surface} {position} {onmove} marksTargets={false} />
  {#if editor.palette.length > 0}
    <div
      class="palette"
      style:--columns={editor.palette.length / 2 + 1}
      role="group"
      aria-label="Pieces"
    >
      <IconButton
        icon={Pointer}
        label="Move pieces"
        pressed={tool === MOVE}
        onclick={() => (tool = MOVE)}
      />
      {#each editor.palette as kind, index (kind)}
        {#if index * 2 === editor.palette.length}<IconButton
            icon={Eraser}
            label="Remove pieces"
            pressed={tool === ERASE}
            onclick={() => (tool = ERASE)}
          />{/if}
        <button
          class="button piece"
          aria-pressed={tool === kind}
          title={kind.replace('-', ' ')}
          onclick={() => (tool = kind)}
        >
          <img
            alt={kind.replace('-', ' ')}
            src={svgUrl(makeSvg(PIECE_BOX, [{ shapes: own.sprite(kind) }]))}
          />
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .stack {
    flex: none;
    align-items: center;
  }
  .palette {
    --control-height: 40px;
    display: grid;
    grid-template-columns: repeat(var(--columns), auto);
    gap: var(--space-1);
  }
  .piece {
    padding: 0;
    background-color: #9d9488;
  }
  .piece[aria-pressed='true'] {
    background-color: var(--accent);
  }
  img {
    width: 38px;
    height: 38px;
  }
</style>
