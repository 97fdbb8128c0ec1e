<script lang="ts">
  import { viewOf } from '../../src-engine/games/registry';
  import { boardLayout } from '../board/board-layout';
  import { ask } from '../state/bridge';
  import { notices, sentence } from '../state/notices.svelte';
  import { arrangeBoards } from './board-grid';
  import Disagreements from './Disagreements.svelte';
  import FinishedGames from './FinishedGames.svelte';
  import LiveGame from './LiveGame.svelte';
  import type { MatchTab } from './match-tab.svelte';
  import Standings from './Standings.svelte';
  import TrendChart from './TrendChart.svelte';

  const { tab }: { tab: MatchTab } = $props();

  let width = $state(0);
  let height = $state(0);
  const { news, game, games } = $derived(tab);
  const boards = $derived(news?.boards ?? []);
  const count = $derived(boards.length);
  const layout = $derived(boardLayout(viewOf(game), game.start(), false));
  const grid = $derived(arrangeBoards(count, width, height, layout.width / layout.height));
  const disagreements = $derived(
    news?.status === 'running' ? [] : (news?.summary.disagreements ?? []),
  );
</script>

<div class="view fill">
  <div class="column side">
    <div class="boards row wrap scroll grow" bind:clientWidth={width} bind:clientHeight={height}>
      {#each boards as board, index (index)}<LiveGame {tab} {board} {...grid} />{:else}<p
          class="empty"
        >
          {news?.status === 'running' ? 'Starting the engines…' : 'No game is being played.'}
        </p>{/each}
    </div>
    {#if disagreements.length > 0}<Disagreements {tab} list={disagreements} />{/if}
  </div>
  {#if news}
    {@const { standings, games: played } = news.summary}
    {@const [{ engine }] = standings}
    <div class="column side">
      <section class="panel" aria-label="Match">
        <div class="row padded">
          <h2>{game.name}: {played} of {news.total} games</h2>
          <progress class="grow" aria-label="Progress" value={played / (news.total || 1)}
          ></progress>
          {#if news.status === 'finished'}
            <strong>Finished{news.summary.sprt?.accepted ? ': test decided' : ''}</strong>
          {:else}
            <button
              class="button"
              title="Games under way are played afresh if the match is closed"
              class:primary={news.status === 'paused'}
              onclick={() => tab.setPaused(news.status === 'running')}
            >
              {news.status === 'running' ? 'Pause' : 'Resume'}
            </button>
          {/if}
        </div>
        {#if news.error}
          <p class="alert small row" role="alert">
            <span class="grow">
              {sentence(news.error)}
              {#if news.hasChangedEngine}Start a new match, or count both builds as one.{/if}
            </span>
            {#if news.hasChangedEngine}
              <button class="button compact" onclick={() => tab.setPaused(false, true)}>
                Resume anyway
              </button>
            {/if}
          </p>
        {/if}
        <Standings {tab} summary={news.summary} />
        {#if news.command}
          {@const { command } = news}
          <details class="small">
            <summary class="heading">Settings</summary>
            <p class="row">
              <code class="grow selectable">{command}</code>
              <button
                class="button compact"
                onclick={() => ask('copyText', command).catch(notices.report)}
              >
                Copy as command
              </button>
            </p>
          </details>
        {/if}
      </section>
      {#if news.warnings.length > 0}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must reach a scrolled region) -->
        <ul class="alert mild small scroll warnings" aria-label="Warnings" tabindex="0">
          {#each news.warnings as warning, index (index)}<li>{sentence(warning)}</li>{/each}
        </ul>
      {/if}
      {#if standings.length === 2 && games.length > 0}
        <TrendChart {engine} colour={tab.badgeOf(engine).colour} {games} />
      {/if}
      <FinishedGames {tab} />
    </div>
  {/if}
</div>

<style>
  .view {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(520px, 39%, 640px);
    gap: var(--space-2);
  }
  .boards {
    justify-content: space-evenly;
  }
  .side {
    gap: var(--space-2);
  }
  section {
    flex: none;
    max-height: 62%;
    overflow-y: auto;
  }
  details {
    padding: var(--space-1) var(--space-3) var(--space-2);
  }
  summary {
    cursor: pointer;
  }
  .warnings {
    flex: none;
    max-height: 84px;
  }
</style>
