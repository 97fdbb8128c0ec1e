<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { environment } from '../state/environment.svelte';
  import type { GameTab } from '../state/game-tab.svelte';
  import { endingOf, type EndingSession } from './ending-part.svelte';
  import { describeStatus } from './wording';

  const { tab, session }: { tab: GameTab; session: EndingSession } = $props();

  const { ending, state, hint } = $derived(session);
  const { side, goal } = $derived(ending.setup);
  const { kind } = $derived(state.status);
  const game = $derived(environment.styled(ending.setup.game));
  const part = $derived(endingOf(tab));
</script>

<section class="panel padded stack" aria-label="Ending">
  <div class="row">
    <h2 class="grow">{goal === 'win' ? 'Win' : 'Hold the draw'} as {game.sides[side]}</h2>
    {#if goal === 'draw'}
      <button class="button quiet compact" onclick={() => part.switchSides()}>Switch sides</button>
    {/if}
  </div>
  <p class={kind} role="status">{describeStatus(game, goal, state, hint?.move)}</p>
  <div class="actions">
    <button
      class="button"
      class:primary={kind === 'slipped'}
      disabled={!session.canTakeBack}
      onclick={() => ending.takeBack()}
    >
      <Undo size={16} />Take back
    </button>
    <button
      class="button"
      disabled={!session.canTakeBack && kind !== 'failed'}
      onclick={() => ending.restart()}
    >
      <RotateCcw size={16} />Try again
    </button>
    <button
      class="button"
      disabled={kind !== 'asking' && kind !== 'slipped'}
      onclick={() => session.showMove()}
    >
      <Lightbulb size={16} />Hint
    </button>
  </div>
  <div class="actions">
    <button
      class="button"
      title="Add these moves to the game, and return to it"
      disabled={state.moves.length === 0}
      onclick={() => part.keep()}
    >
      Keep the moves
    </button>
    <button class="button" class:primary={kind === 'done'} onclick={() => part.close()}>
      Back to the game
    </button>
  </div>
</section>

<style>
  section {
    flex: none;
    gap: var(--space-2);
    margin-bottom: var(--space-2);
  }
  h2 {
    font-size: 16px;
  }
  [role='status'] {
    min-height: 2.8em;
  }
  .done {
    color: var(--good);
    font-weight: 600;
  }
  .slipped,
  .failed {
    color: var(--danger);
    font-weight: 600;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
  .actions .button {
    flex: 1 0 auto;
    padding-inline: var(--space-2);
  }
</style>
