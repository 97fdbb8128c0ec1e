<script lang="ts">
  import { summarise } from '../../src-engine/records/summary';
  import type { GameSummary } from '../../src-engine/storage/types';
  import type { GameTab } from '../state/game-tab.svelte';

  const { tab, index, stored }: { tab: GameTab; index: number; stored?: GameSummary } = $props();

  const open = $derived(tab.gameAt(index));
  const summary = $derived(
    open && (open.isChanged || !stored) ? summarise(open.record.tags, open.game.sides) : stored,
  );
  const hasPlayers = $derived(Boolean(summary?.first || summary?.second));
  const details = $derived(
    [hasPlayers && summary?.event, summary?.date.replace(/(\.\?\?)+$/, '')]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<button
  class="list-item fill"
  aria-current={tab.index === index}
  title={details}
  onclick={() => tab.select(index)}
>
  <span class="number muted small figures">{index + 1}</span>
  <span class="grow column">
    {#if hasPlayers}
      <span class="clip">{summary?.first || '?'}</span>
      <span class="clip">{summary?.second || '?'}</span>
    {:else}
      <span class="event">{summary?.event || 'Game'}</span>
    {/if}
    <span class="clip muted small">{details}</span>
  </span>
  <span class="column end small figures">
    {summary?.result === '*' ? '' : summary?.result.replaceAll('1/2', '½').slice(0, 7)}
    {#if open?.isChanged}<span class="changed" role="img" aria-label="changed">●</span>{/if}
  </span>
</button>

<style>
  button {
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border);
    font-size: 13px;
    line-height: 1.3;
  }
  .number {
    min-width: 14px;
    text-align: right;
  }
  .event {
    max-height: 2.6em;
    overflow: hidden;
  }
  .end {
    flex: none;
    align-items: end;
    font-weight: 600;
  }
  .changed {
    color: var(--accent);
  }
</style>
