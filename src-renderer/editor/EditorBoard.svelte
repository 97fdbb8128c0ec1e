<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { cellAt, cellsAlong, fitUnit, type Point } from '../../src-engine/diagram/geometry';
  import { withPiece, type Draft } from '../../src-engine/games/editor';
  import type { Game } from '../../src-engine/games/game';
  import { familyOf } from '../../src-engine/games/registry';
  import type { BoardView, Gesture } from '../../src-engine/games/view';
  import { boardLayout } from '../board/board-layout';
  import Board from '../board/Board.svelte';
  import Palette, { ERASE, MOVE } from './Palette.svelte';

  const {
    game,
    draft,
    flipped,
    onchange,
  }: { game: Game; draft: Draft; flipped: boolean; onchange: (draft: Draft) => void } = $props();

  const SIZE = 424;
  let tool = $state(MOVE);
  let frame: HTMLElement;
  /** What the first square of a stroke became, which the others become too. */
  let stroke: { readonly kind?: string; at: Point } | undefined;

  const { view: own, editor } = $derived(familyOf(game));
  const position = $derived(editor.shapeOf?.(game, draft) ?? game.start());
  const layout = $derived(boardLayout(own, position, flipped));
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
    if (to) onchange(withPiece(withPiece(draft, cell, undefined), to, draft.cells[cell]));
    else onchange(withPiece(draft, cell, paintFor(cell)));
  }

  /** Putting a piece on one of the same kind removes it. */
  function paintFor(cell: string): string | undefined {
    return tool === ERASE || tool === draft.cells[cell] ? undefined : tool;
  }

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top } = frame.getBoundingClientRect();
    return { x: (clientX - left) / surface.unit, y: (clientY - top) / surface.unit };
  }

  function startStroke(event: PointerEvent): void {
    const at = pointOf(event);
    const paints = tool !== MOVE && event.button === 0;
    stroke = paints ? { kind: paintFor(cellAt(layout, at)?.id ?? ''), at } : undefined;
  }

  function paint(event: PointerEvent): void {
    if (event.buttons !== 1) stroke = undefined;
    if (!stroke) return;
    const { kind, at } = stroke;
    const cells = cellsAlong(layout, at, (stroke.at = pointOf(event))).filter(
      ({ id }) => squares.includes(id) && draft.cells[id] !== kind,
    );
    if (cells.length > 0)
      onchange(cells.reduce((next, { id }) => withPiece(next, id, kind), draft));
  }

  function ondrop(kind: string, event: PointerEvent): void {
    const cell = cellAt(layout, pointOf(event))?.id;
    if (cell && squares.includes(cell)) onchange(withPiece(draft, cell, kind));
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
  <div
    role="presentation"
    bind:this={frame}
    onpointerdowncapture={startStroke}
    onpointermove={paint}
  >
    <Board
      {game}
      {surface}
      {position}
      {onmove}
      ondiscard={(cell) => onchange(withPiece(draft, cell, undefined))}
      marksTargets={false}
    />
  </div>
  {#if editor.palette.length > 0}
    <Palette view={own} kinds={editor.palette} size={surface.unit} bind:tool {ondrop} />
  {/if}
</div>

<style>
  .stack {
    flex: none;
    align-items: center;
  }
</style>
