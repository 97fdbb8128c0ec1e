<script lang="ts">
  import type { Problem } from '../../src-engine/records/format';

  const { problems }: { problems: readonly Problem[] } = $props();
</script>

<ul>
  {#each problems as { line, message }, index (index)}
    <li>{line > 0 ? `Line ${line}: ` : ''}{message}.</li>
  {/each}
</ul>
