<script lang="ts">
  import { placedMove } from '../../src-engine/games/replay';
  import { notationOf } from '../../src-engine/records/record';
  import { environment } from '../state/environment.svelte';
  import type { Retry } from './retry.svelte';

  const { retry, onclose }: { retry: Retry; onclose: () => void } = $props();

  const { mistake, judgement, index, mistakes } = $derived(retry);
  const game = $derived(environment.styled(retry.board.game));
  const isSettled = $derived(judgement.kind === 'right' || judgement.kind === 'shown');
  const isLast = $derived(index === mistakes.length - 1);
</script>

<section class="panel padded stack" aria-label="Retry">
  <div class="row">
    <h2 class="grow">Mistake {index + 1} of {mistakes.length}</h2>
    <span class="muted">{retry.found} solved</span>
  </div>
  <p>
    <strong>
      {placedMove(game, mistake.parent.position, notationOf(game, mistake.parent, mistake.node))}
    </strong>
    was played. Find a better move for {game.sides[mistake.side]}.
  </p>
  <p class={judgement.kind} role="status">
    {judgement.kind === 'thinking' ? 'Thinking…' : judgement.text}
  </p>
  <div class="row wrap">
    {#if !isLast}<button
        class="button"
        class:primary={isSettled}
        onclick={() => retry.show(index + 1)}
      >
        {isSettled ? 'Next' : 'Skip'}
      </button>{/if}
    <button
      class="button"
      disabled={!retry.board.takesMoves || !mistake.best}
      onclick={() => retry.reveal()}
    >
      Show the best move
    </button>
    <button class="button" class:primary={isSettled && isLast} onclick={onclose}>
      Back to the game
    </button>
  </div>
</section>

<style>
  h2 {
    font-size: 16px;
  }
  [role='status'] {
    min-height: 1.4em;
    font-weight: 600;
  }
  .right {
    color: var(--good);
  }
  .wrong {
    color: var(--danger);
  }
</style>
