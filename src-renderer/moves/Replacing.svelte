<script lang="ts">
  import { placedMove } from '../../src-engine/games/replay';
  import { notationOf } from '../../src-engine/records/record';
  import { environment } from '../state/environment.svelte';
  import type { OpenGame } from '../state/open-game.svelte';

  const { open }: { open: OpenGame } = $props();

  const { replaced, node } = $derived(open);
</script>

<svelte:window onkeydown={(event) => event.key === 'Escape' && open.cancelReplacing()} />

{#if replaced}
  <div class="alert mild small row" role="status">
    <span class="grow">
      Play the move that replaces
      <strong>
        {placedMove(
          open.game,
          node.position,
          notationOf(environment.styled(open.game), node, replaced),
        )}
      </strong>
    </span>
    <button class="button compact" onclick={() => open.cancelReplacing()}>Cancel</button>
  </div>
{/if}

<style>
  .alert {
    flex: none;
    border-radius: 0;
  }
</style>
