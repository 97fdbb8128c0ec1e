<script lang="ts">
  import type { Side } from '../../src-engine/games/game';
  import { clockText } from '../../src-engine/play/clock-text';
  import { recordedClock } from '../../src-engine/records/navigate';
  import type { PlaySession } from '../play/play-session.svelte';
  import type { OpenGame } from '../state/open-game.svelte';

  const { open, side, session }: { open: OpenGame; side: Side; session?: PlaySession } = $props();

  const TICK_MS = 100;
  const LOW_MS = 10_000;
  let live: { ms: number; isRunning: boolean } | undefined = $state.raw();
  /** A finished game keeps its final times for as long as its end is on the board. */
  const isLive = $derived(session && (!session.isOver || open.node.children.length === 0));
  const ms = $derived(isLive ? live?.ms : recordedClock(open.record.root, open.line, side));

  $effect(() => {
    const clock = session?.liveGame.clock;
    live = undefined;
    if (!clock?.controls[side]) return;
    const read = (): void =>
      void (live = { ms: clock.left(side), isRunning: clock.runningSide === side });
    read();
    const timer = session?.status.kind === 'playing' ? setInterval(read, TICK_MS) : undefined;
    return () => clearInterval(timer);
  });
</script>

{#if ms !== undefined}
  <span
    class="figures"
    class:running={live?.isRunning}
    class:low={isLive && ms < LOW_MS}
    role="timer"
    aria-label="{open.game.sides[side]}'s clock"
  >
    {clockText(ms)}
  </span>
{/if}

<style>
  span {
    padding: 0 var(--space-2);
    border-radius: 4px;
    background: var(--surface);
    font-size: 18px;
    font-weight: 600;
  }
  .running {
    background: var(--accent);
    color: var(--on-accent);
  }
  .low {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
