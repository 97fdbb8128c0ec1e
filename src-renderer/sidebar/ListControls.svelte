<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { Column, ListQuery } from '../../src-engine/storage/types';
  import IconButton from '../widgets/IconButton.svelte';

  let { query = $bindable() }: { query: ListQuery } = $props();

  type Field = keyof NonNullable<ListQuery['filter']>;
  const SORTS: Record<Column, string> = {
    date: 'Date',
    first: 'First player',
    second: 'Second player',
    event: 'Event',
    result: 'Result',
  };
  let showsAll = $state(false);

  function setFilter(field: Field, text: string): void {
    query = { ...query, filter: { ...query.filter, [field]: text.replaceAll('½', '1/2') } };
  }

  function setSort(value: string): void {
    const [column, way] = value.split(' ');
    query = {
      ...query,
      sort: column ? { column: column as Column, descending: way === 'true' } : undefined,
    };
  }
</script>

{#snippet filter(field: Field, placeholder: string)}
  <input
    class="grow"
    type="search"
    maxlength="200"
    aria-label="Filter by {field}"
    {placeholder}
    bind:value={() => query.filter?.[field] ?? '', (text) => setFilter(field, text)}
  />
{/snippet}

<div class="controls">
  <div class="row">
    {@render filter('player', 'Player')}
    <IconButton
      icon={SlidersHorizontal}
      label="Filter and sort"
      pressed={showsAll}
      onclick={() => (showsAll = !showsAll)}
    />
  </div>
  {#if showsAll}
    {@render filter('event', 'Event')}
    {@render filter('date', 'Date, such as 1997.05')}
    {@render filter('result', 'Result, such as 1-0')}
    <select
      aria-label="Sort by"
      bind:value={
        () => (query.sort ? `${query.sort.column} ${query.sort.descending}` : ''), setSort
      }
    >
      <option value="">In the file's order</option>
      {#each Object.entries(SORTS) as [column, name] (column)}
        <option value="{column} false">{name}, ascending</option>
        <option value="{column} true">{name}, descending</option>
      {/each}
    </select>
  {/if}
</div>

<style>
  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    padding: 0 var(--space-2) var(--space-2);
    font-size: 13px;
  }
  .row {
    gap: var(--space-1);
  }
</style>
