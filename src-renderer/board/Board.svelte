<script lang="ts">
  import { untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Game, Move, Position, Side } from '../../src-engine/games/game';
  import type { CellId, Shape } from '../../src-engine/games/view';
  import type { Arrow } from '../../src-engine/records/record';
  import { arrowShapes, drawnArrow, type BoardArrow } from '../../src-engine/diagram/arrows';
  import { environment } from '../state/environment.svelte';
  import { art } from './art.svelte';
  import { BoardInput, colourFor } from './board-input.svelte';
  import { BoardStage } from './board-stage';
  import BoardTwin from './BoardTwin.svelte';
  import ChoicePicker from './ChoicePicker.svelte';
  import { cellAt, contains, findCell, type Point } from '../../src-engine/diagram/geometry';
  import { jumpedShapes, markShapes } from '../../src-engine/diagram/marks';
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
    /** Labels that depend on the piece that has been picked up. */
    labelMoves?: (picked: CellId | undefined) => readonly Shape[];
    /** Drawn over all else. */
    badges?: readonly Shape[];
    marksTargets?: boolean;
    /** Without it the board takes no moves. */
    onmove?: (move: Move) => void;
    /** Takes moves in the other side's turn. Its `cells` are those of the move that waits. */
    premove?: {
      readonly side: Side;
      readonly cells: readonly CellId[];
      set(cells: readonly CellId[]): void;
    };
    ondraw?: (arrow: Arrow) => void;
    /** A piece has been dragged off the board. */
    ondiscard?: (cell: CellId) => void;
  }
  const {
    game,
    surface,
    position,
    last,
    drawn = [],
    arrows = [],
    labels = [],
    labelMoves,
    badges = [],
    marksTargets = true,
    onmove,
    premove,
    ondraw,
    ondiscard,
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
  const gestures = $derived.by(() => {
    if (!premove) return onmove ? view.gestures(game, position) : [];
    return view.premoves(position, premove.side).map((cells) => ({ move: cells.join(), cells }));
  });
  let stage: BoardStage | undefined = $state.raw();
  let shown: Position | undefined;
  let wasDragged = false;
  let wasStepped = false;
  let wasPremoving = false;

  const input = new BoardInput({
    gestures: () => gestures,
    draw: (arrow) => ondraw?.(arrow),
    play(move, dragged) {
      if (premove) return premove.set(move.split(','));
      wasDragged = dragged;
      onmove?.(move);
    },
  });

  function attach(container: HTMLDivElement): () => void {
    const created = (stage = new BoardStage(container));
    return () => created.destroy();
  }

  /** A piece that was picked up in the other side's turn can be dropped in one's own. */
  function carryOver(before: Position, now: Position): void {
    const kindOn = (board: Position, id: CellId): string | undefined =>
      view.pieces(board).find(({ cell }) => cell === id)?.kind;
    const goesOn = wasPremoving && last?.before === before;
    input.carryOver((cell) => goesOn && kindOn(before, cell) === kindOn(now, cell));
    if (!input.held) stage?.pieces.drop();
  }

  $effect(() => stage?.resize(surface, devicePixelRatio.current ?? 1));

  $effect(() => {
    const [now, onto, final] = [position, surface, pieces];
    // The pieces are bitmaps, made for one set and one density.
    void [art.images, devicePixelRatio.current];
    untrack(() => {
      const isOneOn = last && last.before === shown && !wasStepped;
      const steps = isOneOn ? (view.steps?.(last.before, last.move) ?? []) : [];
      // A piece that was dragged needs no animation.
      const animates =
        now !== shown && !prefersReducedMotion.current && (!wasDragged || steps.length > 1);
      if (shown && now !== shown) carryOver(shown, now);
      stage?.pieces.show(onto, [...steps, final], animates);
      [shown, wasDragged, wasStepped] = [now, false, input.selected.length > 1];
    });
  });

  $effect(() => void (wasPremoving = premove !== undefined));

  $effect(() => {
    const targets =
      view.marksEveryMove && !premove && labels.length === 0
        ? gestures.map(({ cells }) => cells[0])
        : input.targets;
    const threats = environment.preferences.showsThreats ? view.threats?.(position) : undefined;
    // Once a capture is under way, no other piece has to move.
    const highlights = input.selected.length > 1 ? [] : view.highlights(position);
    const marks = {
      lastMove: view.lastMoveMark ? [] : lastRoute,
      selected: input.selected,
      targets: marksTargets ? targets : [],
      occupied: new Set(pieces.map(({ cell }) => cell)),
      highlights: [...(threats ?? []), ...highlights],
      premove: premove?.cells,
    };
    stage?.paint('marks', markShapes(layout, marks), unit);
  });

  $effect(() => {
    const own = [...drawn, ...(input.drawing ? [input.drawing] : [])].map(drawnArrow);
    const marked = lastRoute
      .flatMap((id) => findCell(layout, id) ?? [])
      .flatMap((cell) => view.lastMoveMark?.(cell) ?? []);
    const jumped = jumpedShapes(layout, view.jumped?.(position, input.selected) ?? []);
    stage?.paint(
      'overlay',
      [
        ...marked,
        ...jumped,
        ...arrowShapes(layout, [...own, ...arrows]),
        ...labels,
        ...(labelMoves?.(input.selected[0]) ?? []),
        ...badges,
      ],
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
    const waiting = premove?.cells ?? [];
    premove?.set([]);
    // A right click that calls off a premove draws nothing, and a second click on a premove does
    // not start another.
    if (event.button === 2) input.startDrawing(waiting[0] ? undefined : cell, colourFor(event));
    else if (event.button === 0 && waiting.join() !== cell) input.press(cell);
  }

  function onpointermove(event: BoardEvent): void {
    if (input.held) stage?.pieces.drag(input.held, pointOf(event));
    else input.hover(cellAt(layout, pointOf(event))?.id);
  }

  function onpointerup(event: BoardEvent): void {
    stage?.pieces.drop();
    const [{ held }, point, isRelease] = [input, pointOf(event), event.type === 'pointerup'];
    input.release(isRelease ? cellAt(layout, point)?.id : undefined);
    if (held && isRelease && !contains({ ...layout, x: 0, y: 0 }, point)) ondiscard?.(held);
  }

  function cancel(): void {
    input.reset();
    premove?.set([]);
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
    selected={input.selected.length > 0 ? input.selected : (premove?.cells ?? [])}
    targets={input.targets}
    onactivate={(cell) => input.activate(cell)}
    oncancel={cancel}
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
