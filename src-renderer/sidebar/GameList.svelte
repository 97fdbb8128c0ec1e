<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { ENCODINGS, type Encoding, type ListQuery } from '../../src-engine/storage/types';
  import { ask } from '../state/bridge';
  import { run } from '../state/commands';
  import type { GameTab } from '../state/game-tab.svelte';
  import { notices } from '../state/notices.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import VirtualList from '../widgets/VirtualList.svelte';
  import { GameRows } from './game-rows.svelte';
  import GameRow from './GameRow.svelte';
  import ListControls from './ListControls.svelte';

  const { tab }: { tab: GameTab } = $props();

  const ENCODING_NAMES: Record<Encoding, string> = {
    'utf-8': 'UTF-8',
    'utf-16le': 'UTF-16 LE',
    'utf-16be': 'UTF-16 BE',
    'windows-1252': 'Latin-1',
    'windows-1251': 'Windows-1251',
    cp866: 'DOS 866',
  };
  const ROW_HEIGHT = 60;
  const rows = new GameRows();
  let query: ListQuery = $state.raw({});
  const isPlain = $derived(!query.sort && !Object.values(query.filter ?? {}).some(Boolean));
  const file = $derived(tab.file);

  $effect.pre(() => {
    const [id, asked] = [file?.id, query];
    if (id !== undefined) untrack(() => rows.reset(id, asked));
  });
  $effect(() => () => rows.close());

  const count = (value: number): string => value.toLocaleString('en');
</script>

<div class="row header">
  <h2 class="heading grow clip figures">
    {file && rows.total < file.games && !isPlain ? `${count(rows.total)} of ` : ''}{count(
      tab.count,
    )}
    {tab.count === 1 ? 'game' : 'games'}
  </h2>
  <IconButton icon={Plus} label="Add a game" compact onclick={() => run('addGame')} />
</div>
{#if file && file.games > 1}<ListControls bind:query />{/if}
{#if file && file.progress < 1}
  <div class="row header">
    <progress aria-label="Reading the file" value={file.progress}></progress>
    <button
      class="button compact"
      onclick={() => ask('setIndexing', { file: file.id, isOn: !file.indexing })}
    >
      {file.indexing ? 'Cancel' : 'Continue'}
    </button>
  </div>
{/if}
<VirtualList
  label="Games"
  count={rows.total + tab.added.length}
  rowHeight={ROW_HEIGHT}
  reveal={isPlain ? tab.index : undefined}
>
  {#snippet row(position)}
    {@const stored = position < rows.total ? rows.at(position) : undefined}
    {#if position >= rows.total}
      <GameRow {tab} index={tab.storedCount + position - rows.total} />
    {:else}
      <div class="fill" {@attach () => void (file && query && rows.need(position))}>
        {#if stored}<GameRow {tab} index={stored.index} {stored} />{/if}
      </div>
    {/if}
  {/snippet}
</VirtualList>
{#if file && !file.isImported}
  <select
    class="encoding small muted"
    aria-label="Encoding"
    title={tab.isChanged
      ? 'Save or undo your changes first'
      : 'Choose another encoding if names or comments look wrong'}
    disabled={tab.isChanged}
    bind:value={
      () => file.chosenEncoding ?? null,
      (encoding) => tab.reopen(encoding ?? undefined).catch(notices.report)
    }
  >
    <option value={null}>
      {file.chosenEncoding ? 'Detect the encoding' : `${ENCODING_NAMES[file.encoding]}, detected`}
    </option>
    {#each ENCODINGS as encoding (encoding)}<option value={encoding}>
        {ENCODING_NAMES[encoding]}
      </option>{/each}
  </select>
{/if}

<style>
  .encoding {
    --control-height: 24px;
    flex: none;
    border-width: 1px 0 0;
    border-radius: 0;
  }
  .header {
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
  }
</style>
