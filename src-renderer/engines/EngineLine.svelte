<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { Line } from '../../src-engine/engines/engine';
  import type { Game, Move, Position } from '../../src-engine/games/game';
  import { leadLabel, notateLine } from '../../src-engine/games/replay';
  import { preview } from '../board/preview.svelte';
  import { environment } from '../state/environment.svelte';
  import { ROW_HEIGHT } from './card-rows';
  import { scoreText } from './score-text';

  interface Props {
    line: Line | undefined;
    game: Game;
    /** Where the line starts. */
    position: Position;
    /** The position on the board. A preview ends when it changes. */
    shown: Position;
    rows?: number;
    /** Absent where the line cannot be played. */
    onplay?: (moves: readonly Move[]) => void;
    isMarked?: boolean;
  }
  const { line, game, position, shown, rows = 1, onplay, isMarked }: Props = $props();

  /** More than fit on one row of the widest card. */
  const PLIES_PER_ROW = 24;
  let isOpen = $state(false);
  const moves = $derived(
    notateLine(
      environment.styled(game),
      position,
      line?.moves.slice(0, isOpen ? undefined : rows * PLIES_PER_ROW) ?? [],
    ),
  );

  function leadOf(ply: number): string {
    return leadLabel(game, moves[ply].before, moves[ply - 1]?.before).replace('|', '|\u00a0');
  }

  function play(ply: number): void {
    preview.clear();
    onplay?.(moves.slice(0, ply + 1).map(({ move }) => move));
  }
</script>

<li
  class:marked={isMarked}
  style:--row="{ROW_HEIGHT}px"
  style:--rows={rows}
  onpointerleave={() => preview.clear()}
>
  <span class="score figures">{line ? scoreText(line, position.turn) : ''}</span>
  <span class="moves grow" class:open={isOpen}>
    {#each moves as step, ply (ply)}
      <button
        tabindex={ply === 0 ? 0 : -1}
        data-move={step.move}
        onpointermove={() => preview.show(shown, step)}
        onclick={() => play(ply)}
      >
        {#if leadOf(ply)}<span class="muted">{leadOf(ply)}</span>{/if}{step.notation}
      </button>
    {/each}
  </span>
  {#if line && line.moves.length > 1}
    <button
      class="more muted"
      aria-label="Whole line"
      title="Whole line"
      aria-expanded={isOpen}
      onclick={() => (isOpen = !isOpen)}
    >
      {#if isOpen}<ChevronUp size={14} />{:else}<ChevronDown size={14} />{/if}
    </button>
  {/if}
</li>

<style>
  li {
    display: flex;
    align-items: start;
    padding-left: var(--space-2);
    box-shadow: inset 0 1px var(--border);
    font-size: 13px;
    line-height: var(--row);
  }
  .marked {
    background: var(--warning-soft);
  }
  .score {
    min-width: 3.5em;
    padding-right: var(--space-1);
    font-weight: 600;
  }
  /* Moves that do not fit wrap out of sight, so none is ever cut in half. */
  .moves {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    height: calc(var(--rows) * var(--row));
    overflow: clip;
  }
  .open {
    height: auto;
    min-height: calc(var(--rows) * var(--row));
  }
  button {
    height: var(--row);
    padding: 0 2px;
    border-radius: 3px;
    white-space: nowrap;
  }
  button:hover {
    background: var(--accent-soft);
  }
  .more {
    display: grid;
    place-items: center;
    width: 24px;
  }
  span.muted {
    margin-right: 1px;
  }
</style>
