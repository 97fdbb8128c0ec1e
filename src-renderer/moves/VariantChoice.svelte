<script lang="ts">
  import { games } from '../../src-engine/games/registry';
  import type { GameTab } from '../state/game-tab.svelte';

  const { tab }: { tab: GameTab } = $props();

  const guess = $derived(!tab.assumed && tab.current?.isGuessed ? tab.current.game : undefined);
</script>

<label class="row small muted">
  <span class="grow">Games that name no variant are read as</span>
  <select
    disabled={tab.current?.isChanged}
    bind:value={() => tab.assumed ?? null, (game) => tab.assume(game ?? undefined)}
  >
    <option value={null}>{guess ? `${guess.name} (a guess)` : 'their moves suggest'}</option>
    {#each games.filter((game) => tab.format.holds(game)) as game (game.id)}<option value={game}>
        {game.name}
      </option>{/each}
  </select>
</label>

<style>
  label {
    --control-height: 24px;
    flex: none;
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--border);
    line-height: 1.2;
  }
  select {
    flex: none;
    color: var(--text);
  }
</style>
