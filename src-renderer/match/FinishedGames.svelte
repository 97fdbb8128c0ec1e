<script lang="ts">
  import { describeEnding } from '../../src-engine/matches/wording';
  import { formatFor } from '../../src-engine/records/formats';
  import { ask } from '../state/bridge';
  import { notices } from '../state/notices.svelte';
  import { exportGames, exportStandings, openGame } from './actions';
  import type { MatchTab } from './match-tab.svelte';

  const { tab }: { tab: MatchTab } = $props();

  const SHOWN_GAMES = 300;
  const { game, games } = $derived(tab);
  const isEmpty = $derived(games.length === 0);
</script>

<div class="panel column grow">
  <div class="row bar">
    <h2 class="heading grow">Finished games</h2>
    <button
      class="button compact"
      disabled={isEmpty || tab.news?.status === 'running'}
      onclick={() => ask('openMatchFile', tab.listing.id).catch(notices.report)}
    >
      Open all
    </button>
    <button
      class="button compact"
      disabled={isEmpty}
      onclick={() => exportGames(tab).catch(notices.report)}
    >
      Export games
    </button>
    <button class="button compact" disabled={isEmpty} onclick={() => exportStandings(tab)}>
      Export CSV
    </button>
  </div>
  <ul class="scroll" aria-label="Finished games">
    {#each games.slice(-SHOWN_GAMES).reverse() as { round, names, winner, ending } (round)}
      <li>
        <button class="list-item small" onclick={() => openGame(tab, round).catch(notices.report)}>
          <span class="muted figures">{round}</span>
          <span class="clip grow">{names.join(' – ')}</span>
          {#if ending !== 'rules'}<span class="muted">{describeEnding(ending)}</span>{/if}
          <strong>{formatFor(game).makeResult(game, winner).replaceAll('1/2', '½')}</strong>
        </button>
      </li>
    {/each}
  </ul>
</div>

<style>
  .bar {
    flex: none;
    padding: var(--space-2) var(--space-3) var(--space-1);
  }
</style>
