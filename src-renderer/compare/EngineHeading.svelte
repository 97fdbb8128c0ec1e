<script lang="ts">
  import Badge from '../engines/Badge.svelte';
  import type { Entrant } from './trial.svelte';

  const { entrant, scope = 'col' }: { entrant: Entrant; scope?: 'col' | 'row' } = $props();
</script>

<th {scope} title={entrant.saved.name}>
  <span class="row">
    <Badge colour={entrant.colour} initial={entrant.initial} /><span class="clip">
      {entrant.saved.name}
    </span>
  </span>
</th>

<style>
  .row {
    gap: var(--space-1);
  }
</style>
