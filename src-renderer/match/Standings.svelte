<script lang="ts">
  import type { Summary } from '../../src-engine/matches/scoreboard';
  import {
    describeNormalizedElo,
    describeSprt,
    percent,
    placingsOf,
  } from '../../src-engine/matches/wording';
  import Badge from '../engines/Badge.svelte';
  import { compact, duration } from '../engines/figures';
  import type { MatchTab } from './match-tab.svelte';

  const { tab, summary }: { tab: MatchTab; summary: Summary } = $props();

  const placings = $derived(placingsOf(summary));
  const [first] = $derived(summary.standings);
  const isRated = $derived(summary.ratings.length > 0);
</script>

{#snippet engineCell(engine: string)}
  <th scope="row" title={engine}>
    <span class="row"><Badge {...tab.badgeOf(engine)} /><span class="clip">{engine}</span></span>
  </th>
{/snippet}

<table class="table standings" aria-label="Standings">
  <thead>
    <tr>
      <th scope="col">Engine</th>
      <th scope="col">+ − =</th>
      <th scope="col">Score</th>
      <th
        scope="col"
        title={isRated ? 'Fitted to all results, with a mean of 0' : 'Against its opponents'}
      >
        {isRated ? 'Rating' : 'Elo'}
      </th>
      <th scope="col" title="Mean time and nodes of a move">Time, nodes</th>
    </tr>
  </thead>
  <tbody>
    {#each placings as { engine, wins, losses, draws, estimate, elo, meanMoveMs, meanMoveNodes } (engine)}
      <tr>
        {@render engineCell(engine)}
        <td>+{wins} −{losses} ={draws}</td>
        <td>{estimate && percent(estimate.score)}</td>
        <td class={/\d/.test(elo) ? 'strong' : 'muted'}>{elo}</td>
        <td>
          {meanMoveMs === undefined ? '' : duration(meanMoveMs)}{meanMoveNodes
            ? `, ${compact(meanMoveNodes)}`
            : ''}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if placings[0].against.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must reach a scrolled region) -->
  <div class="across" tabindex="0">
    <table class="table" aria-label="Crosstable" style:min-width="{140 + 64 * placings.length}px">
      <thead>
        <tr>
          <th scope="col" class="own">Points against</th>
          {#each placings as { engine } (engine)}
            <th scope="col" title={engine} aria-label={engine}>
              <span class="row">
                <Badge {...tab.badgeOf(engine)} /><span class="clip small">{engine}</span>
              </span>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each placings as { engine, against }, row (engine)}
          <tr>
            {@render engineCell(engine)}
            {#each against as cell, column (column)}<td class:self={row === column}>
                {cell}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}
{#if summary.sprt}<p class="note strong">{describeSprt(summary)}</p>{/if}
{#if first.estimate}
  <p class="note small muted">
    {#if placings.length === 2}
      {@const normalized = !summary.sprt && describeNormalizedElo(first.estimate)}
      Likelihood that {first.engine} is stronger: {percent(first.estimate.los)}{normalized
        ? `; ${normalized}`
        : ''}.
      {#if first.pairs.some(Boolean)}Each opening is played twice. Pairs of games that gave it 0, ½,
        1, 1½ and 2 points: {first.pairs.join(', ')}.{/if}
    {/if}
    Mean length: {summary.meanPlies?.toFixed(0)} plies.
  </p>
{/if}

<style>
  th .row {
    gap: var(--space-1);
  }
  /* The figures take what they need. Names wrap, since versions of one engine differ only at the end. */
  .standings {
    table-layout: auto;
  }
  .standings th:first-child {
    width: 100%;
  }
  .standings td {
    padding-right: var(--space-2);
  }
  .standings .clip {
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .own {
    width: 27.5%;
  }
  .note {
    padding: var(--space-2) var(--space-3) 0;
  }
  .note:last-child {
    padding-bottom: var(--space-2);
  }
  .strong {
    font-weight: 700;
  }
  .across {
    margin-top: var(--space-2);
    overflow-x: auto;
  }
  .self {
    background: var(--surface-low);
  }
</style>
