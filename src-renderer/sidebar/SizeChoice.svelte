<script lang="ts">
  import type { Game } from '../../src-engine/games/game';
  import { workspace } from '../state/workspace.svelte';

  const { game, sizes }: { game: Game; sizes: NonNullable<Game['sizes']> } = $props();

  let chosen: Record<string, number> = $state({});

  function choose(name: string, value: number): void {
    chosen[name] = value;
    workspace.newTab(
      game,
      true,
      sizes.start(sizes.choices.map((choice) => chosen[choice.name] ?? choice.usual)),
    );
  }
</script>

<div class="row">
  {#each sizes.choices as { name, usual, max } (name)}
    <label class="column grow small muted">
      {name}
      <select bind:value={() => chosen[name] ?? usual, (value) => choose(name, value)}>
        {#each { length: max }, index (index)}<option value={index + 1}>{index + 1}</option>{/each}
      </select>
    </label>
  {/each}
</div>

<style>
  .row {
    padding: var(--space-2) var(--space-3) 0;
  }
  select {
    color: var(--text);
  }
</style>
