<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Flag from '@lucide/svelte/icons/flag';
  import Handshake from '@lucide/svelte/icons/handshake';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import Pause from '@lucide/svelte/icons/pause';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { reviewOf } from '../../src-engine/analysis/review';
  import { messageOf } from '../../src-engine/common/result';
  import { opponent } from '../../src-engine/games/game';
  import { reviewerOf } from '../review/reviewer.svelte';
  import { run } from '../state/commands';
  import type { GameTab } from '../state/game-tab.svelte';
  import { notices, sentence } from '../state/notices.svelte';
  import { myGamesOf, openMyGames } from './my-games.svelte';
  import { startPlay } from './play-part.svelte';
  import type { PlaySession } from './play-session.svelte';

  const { tab, session }: { tab: GameTab; session: PlaySession } = $props();

  const { status, liveGame, pairing, open } = $derived(session);
  const myGames = $derived(myGamesOf(tab));
  const isPlaying = $derived(status.kind === 'playing');

  const isReviewed = $derived(reviewerOf(tab).uses(open) || reviewOf(open.record) !== undefined);

  function review(): void {
    run('review');
    reviewerOf(tab).start(open);
  }
</script>

<section class="panel padded stack" aria-label="Game">
  <div class="row">
    <h2 class="grow" aria-live="polite">{session.headline}</h2>
    <span class="muted" role="status">{session.remark}</span>
    {#if myGames.added}
      <button class="button quiet compact" onclick={() => openMyGames().catch(notices.report)}>
        <Check size={14} />Saved in My games
      </button>
    {/if}
  </div>
  {#if myGames.failure}
    <div class="row alert small" role="alert">
      <p class="grow">{sentence(myGames.failure)} It is still in this tab.</p>
      <button class="button compact" onclick={() => myGames.add(open.record)}>Try again</button>
    </div>
  {/if}
  {#if status.kind === 'paused' && status.error}
    <p class="alert small" role="alert">
      {pairing.engine?.name}: {sentence(messageOf(status.error))} Resume starts it again.
    </p>
  {/if}
  <div class="actions">
    {#if status.kind === 'over'}
      {#if !isReviewed}<button class="button primary" onclick={review}>Review the game</button>{/if}
      <button
        class="button"
        onclick={() => startPlay({ ...pairing, side: opponent(pairing.side) })}
      >
        Rematch
      </button>
    {:else}
      {#if status.kind === 'paused'}
        <button class="button primary" onclick={() => liveGame.resume()}>Resume</button>
      {:else}
        <button class="button" disabled={!isPlaying} onclick={() => liveGame.pause()}>
          <Pause size={16} />Pause
        </button>
      {/if}
      <button class="button" disabled={!isPlaying} onclick={() => session.takeBack()}>
        <Undo size={16} />Take back
      </button>
      <button class="button" disabled={!open.takesMoves} onclick={() => session.askHint()}>
        <Lightbulb size={16} />Hint
      </button>
      <button class="button" disabled={!isPlaying} onclick={() => session.offerDraw()}>
        <Handshake size={16} />Offer draw
      </button>
      <button class="button" onclick={() => session.resign()}><Flag size={16} />Resign</button>
    {/if}
  </div>
</section>

<style>
  section {
    flex: none;
    margin-bottom: var(--space-2);
  }
  .actions {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(124px, 1fr));
    gap: var(--space-2);
  }
  h2 {
    font-size: 16px;
  }
</style>
