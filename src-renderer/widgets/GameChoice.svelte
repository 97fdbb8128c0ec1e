<script lang="ts">
  import type { Game } from '../../src-engine/games/game';
  import { families } from '../../src-engine/games/registry';

  let { game = $bindable() }: { game: Game } = $props();
</script>

<select bind:value={game}>
  {#each families as { id, name, games } (id)}
    <optgroup label={name}>
      {#each games as each (each.id)}<option value={each}>{each.name}</option>{/each}
    </optgroup>
  {/each}
</select>
