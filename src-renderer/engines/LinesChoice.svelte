<script lang="ts">
  import { MAX_LINES } from '../../src-main/contract/limits';
  import { environment } from '../state/environment.svelte';
</script>

<select
  aria-label="Lines"
  bind:value={() => environment.preferences.lines, (lines) => environment.prefer({ lines })}
>
  {#each { length: MAX_LINES }, index (index)}<option value={index + 1}>{index + 1}</option>{/each}
</select>
