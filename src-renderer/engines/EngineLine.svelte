<script lang="ts">
  import type { Line } from '../../src-engine/engines/engine';
  import { notateLine } from '../../src-engine/games/replay';
  import { preview } from '../board/preview.svelte';
  import { environment } from '../state/environment.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import { scoreText } from './score-text';

  const { line, open }: { line: Line | undefined; open: OpenGame } = $props();

  /** More than fit on one row of the widest card. */
  const SHOWN_PLIES = 24;
  const moves = $derived(
    notateLine(
      environment.styled(open.game),
      open.node.position,
      line?.moves.slice(0, SHOWN_PLIES) ?? [],
    ),
  );

  /** Beside moves that are numbers, move numbers would read as decimals, so a bar parts the turns. */
  function leadOf(ply: number): string {
    if (!open.game.hasNumberMoves) return moves[ply].number;
    return ply > 0 && moves[ply].before.turn !== moves[ply - 1].before.turn ? '|\u00a0' : '';
  }

  function play(ply: number): void {
    preview.clear();
    open.play(...moves.slice(0, ply + 1).map(({ move }) => move));
  }
</script>

<li class="row" onpointerleave={() => preview.clear()}>
  <span class="score figures">{line ? scoreText(line, open.node.position.turn) : ''}</span>
  <span class="moves grow">
    {#each moves as step, ply (ply)}
      <button
        tabindex={ply === 0 ? 0 : -1}
        data-move={step.move}
        onpointermove={() => preview.show(open.node.position, step)}
        onclick={() => play(ply)}
      >
        {#if leadOf(ply)}<span class="muted">{leadOf(ply)}</span>{/if}{step.notation}
      </button>
    {/each}
  </span>
</li>

<style>
  li {
    gap: var(--space-1);
    height: 24px;
    padding-left: var(--space-2);
    border-top: 1px solid var(--border);
    font-size: 13px;
  }
  .score {
    min-width: 3.1em;
    font-weight: 600;
  }
  /* Moves that do not fit wrap out of sight, so none is ever cut in half. */
  .moves {
    display: flex;
    flex-wrap: wrap;
    height: 23px;
    overflow: clip;
  }
  button {
    height: 23px;
    padding: 0 2px;
    border-radius: 3px;
    white-space: nowrap;
  }
  button:hover {
    background: var(--accent-soft);
  }
  .muted {
    margin-right: 1px;
  }
</style>
