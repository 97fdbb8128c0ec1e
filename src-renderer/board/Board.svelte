<script lang="ts">
  import { untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Game, Move, Position } from '../../src-engine/games/game';
  import type { Shape } from '../../src-engine/games/view';
  import type { Arrow } from '../../src-engine/records/record';
  import { arrowShapes, drawnArrow, type BoardArrow } from '../../src-engine/diagram/arrows';
  import { environment } from '../state/environment.svelte';
  import { BoardInput, colourFor } from './board-input.svelte';
  import { BoardStage } from './board-stage';
  import BoardTwin from './BoardTwin.svelte';
  import ChoicePicker from './ChoicePicker.svelte';
  import { cellAt, findCell, type Point } from '../../src-engine/diagram/geometry';
  import { markShapes } from '../../src-engine/diagram/marks';
  import type { Surface } from './piece-layer';

  interface Props {
    game: Game;
    surface: Surface;
    position: Position;
    /** The move that led to `position`. */
    last?: { readonly before: Position; readonly move: Move };
    /** What the user has drawn. */
    drawn?: readonly Arrow[];
    arrows?: readonly BoardArrow[];
    labels?: readonly Shape[];
    /** Drawn over all else. */
    badges?: readonly Shape[];
    marksTargets?: boolean;
    /** Without it the board takes no moves. */
    onmove?: (move: Move) => void;
    ondraw?: (arrow: Arrow) => void;
  }
  const {
    game,
    surface,
    position,
    last,
    drawn = [],
    arrows = [],
    labels = [],
    badges = [],
    marksTargets = true,
    onmove,
    ondraw,
  }: Props = $props();

  const { view, layout, unit } = $derived(surface);
  // In a capture that is entered step by step, the piece stands on its latest landing square.
  const pieces = $derived.by(() => {
    const [from, to] = [input.selected[0], input.selected.at(-1)];
    const placed = view.pieces(position);
    return to && to !== from
      ? placed.map((piece) => (piece.cell === from ? { ...piece, cell: to } : piece))
      : placed;
  });
  const lastRoute = $derived(last ? view.route(last.before, last.move) : []);
  const gestures = $derived(onmove ? view.gestures(game, position) : []);
  let stage: BoardStage | undefined = $state.raw();
  let shown: Position | undefined;
  let wasDragged = false;
  let wasStepped = false;

  const input = new BoardInput({
    gestures: () => gestures,
    draw: (arrow) => ondraw?.(arrow),
    play(move, dragged) {
      wasDragged = dragged;
      onmove?.(move);
    },
  });

  function attach(container: HTMLDivElement): () => void {
    const created = (stage = new BoardStage(container));
    return () => created.destroy();
  }

  $effect(() => stage?.resize(surface, devicePixelRatio.current ?? 1));

  $effect(() => {
    const [now, onto, final] = [position, surface, pieces];
    untrack(() => {
      const isOneOn = last && last.before === shown && !wasStepped;
      const steps = isOneOn ? (view.steps?.(last.before, last.move) ?? []) : [];
      // A piece that was dragged has already made its way.
      const animates =
        now !== shown && !prefersReducedMotion.current && (!wasDragged || steps.length > 1);
      stage?.pieces.show(onto, [...steps, final], animates);
      if (now !== shown) input.reset();
      [shown, wasDragged, wasStepped] = [now, false, input.selected.length > 1];
    });
  });

  $effect(() => {
    const targets =
      view.marksEveryMove && labels.length === 0
        ? gestures.map(({ cells }) => cells[0])
        : input.targets;
    const threats = environment.preferences.showsThreats ? view.threats?.(position) : undefined;
    const marks = {
      lastMove: view.lastMoveMark ? [] : lastRoute,
      selected: input.selected,
      targets: marksTargets ? targets : [],
      occupied: new Set(pieces.map(({ cell }) => cell)),
      highlights: [...(threats ?? []), ...view.highlights(position)],
    };
    stage?.paint('marks', markShapes(layout, marks), unit);
  });

  $effect(() => {
    const own = [...drawn, ...(input.drawing ? [input.drawing] : [])].map(drawnArrow);
    const marked = lastRoute
      .flatMap((id) => findCell(layout, id) ?? [])
      .flatMap((cell) => view.lastMoveMark?.(cell) ?? []);
    stage?.paint(
      'overlay',
      [...marked, ...arrowShapes(layout, [...own, ...arrows]), ...labels, ...badges],
      unit,
    );
  });

  type BoardEvent = PointerEvent & { currentTarget: HTMLElement };

  function pointOf({ clientX, clientY, currentTarget }: BoardEvent): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: (clientX - left) / unit, y: (clientY - top) / unit };
  }

  function onpointerdown(event: BoardEvent): void {
    const cell = cellAt(layout, pointOf(event))?.id;
    // The focus leaves any text box but does not enter the board, so the arrow keys still step.
    event.preventDefault();
    (document.activeElement as HTMLElement | null)?.blur();
    event.currentTarget.setPointerCapture(event.pointerId);
    if (event.button === 2) input.startDrawing(cell, colourFor(event));
    else if (event.button === 0) input.press(cell);
  }

  function onpointermove(event: BoardEvent): void {
    if (input.held) stage?.pieces.drag(input.held, pointOf(event));
    else input.hover(cellAt(layout, pointOf(event))?.id);
  }

  function onpointerup(event: BoardEvent): void {
    stage?.pieces.drop();
    input.release(event.type === 'pointerup' ? cellAt(layout, pointOf(event))?.id : undefined);
  }
</script>

<div
  class="board"
  role="presentation"
  style:width="{layout.width * unit}px"
  style:height="{layout.height * unit}px"
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  onpointercancel={onpointerup}
  oncontextmenu={(event) => event.preventDefault()}
>
  <div {@attach attach} aria-hidden="true"></div>
  <BoardTwin
    {surface}
    {position}
    selected={input.selected}
    targets={input.targets}
    onactivate={(cell) => input.activate(cell)}
    oncancel={() => input.reset()}
  />
  {#if input.choices.length > 0}
    <ChoicePicker
      choices={input.choices}
      {surface}
      onchoose={(move) => input.choose(move)}
      oncancel={() => input.reset()}
    />
  {/if}
</div>

<style>
  .board {
    position: relative;
    flex: none;
    overflow: hidden;
    border-radius: 4px;
    cursor: pointer;
    touch-action: none;
  }
</style>
