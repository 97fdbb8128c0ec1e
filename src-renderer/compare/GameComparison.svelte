<script lang="ts">
  import { annotatedComparison, comparisonCsv } from '../../src-engine/analysis/comparison-export';
  import {
    agreementOf,
    chosenMoves,
    disagreementsOf,
    playedMoves,
    type Decision,
  } from '../../src-engine/analysis/game-comparison';
  import { placedMove, placeLabel } from '../../src-engine/games/replay';
  import { labelScore } from '../../src-engine/games/exact-result';
  import { mainLine, pathAlong } from '../../src-engine/records/navigate';
  import { notationOf, type GameRecord } from '../../src-engine/records/record';
  import { titleOf } from '../../src-engine/records/summary';
  import { GameTab } from '../state/game-tab.svelte';
  import { OpenGame } from '../state/open-game.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { environment } from '../state/environment.svelte';
  import { comparisonsOf } from './comparisons.svelte';
  import EngineHeading from './EngineHeading.svelte';
  import { exportCsv } from './export-csv';
  import JobControls from './JobControls.svelte';

  const { tab, open }: { tab: GameTab; open: OpenGame } = $props();

  const game = $derived(environment.styled(open.game));
  const SHOWN_DISAGREEMENTS = 12;
  const comparison = $derived(comparisonsOf(tab).of(open));
  const runs = $derived(comparison?.job.active ?? []);
  const decisions = $derived(comparison?.decisions ?? []);
  const disagreements = $derived(
    runs.length > 1 ? disagreementsOf(game, decisions, runs).slice(0, SHOWN_DISAGREEMENTS) : [],
  );

  function goTo(record: GameRecord, { ply }: Decision): void {
    const moves = mainLine(record.root)
      .slice(0, ply)
      .map(({ move }) => move);
    open.goTo(pathAlong(open.record.root, moves));
  }

  function openAnnotated(record: GameRecord): void {
    workspace.add(GameTab.ofGames([new OpenGame(annotatedComparison(record, runs))]), false);
  }
</script>

<JobControls
  {tab}
  action="Compare game"
  runs={comparison?.job.runs}
  onstart={(limits) => comparisonsOf(tab).compareGame(open, limits)}
/>
{#if !comparison}
  <p class="empty small">
    Gives each engine of this tab the same budget at every move, and shows where they differ.
  </p>
{:else if runs.length > 0}
  {@const { record, job } = comparison}
  <table class="table">
    <caption>Best-move agreement</caption>
    <thead>
      <tr>
        <td></td>{#each runs as { engine } (engine)}<EngineHeading {engine} />{/each}<th
          scope="col"
        >
          Played
        </th>
      </tr>
    </thead>
    <tbody>
      {#each runs as run, row (run)}
        <tr>
          <EngineHeading engine={run.engine} scope="row" />
          {#each [...runs.map(chosenMoves), playedMoves(decisions)] as other, column (column)}
            {@const { same, total } = agreementOf(game, decisions, chosenMoves(run), other)}
            <td>
              {#if column !== row && total > 0}{Math.round((100 * same) / total)}%
                <span class="small muted">{same}/{total}</span>{/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if disagreements.length > 0}
    <table class="table">
      <caption>Largest disagreements</caption>
      <thead>
        <tr>
          <th scope="col">Played</th>
          {#each runs as { engine } (engine)}<EngineHeading {engine} />{/each}
          <th scope="col" class="narrow" title="The difference in winning chances">Gap</th>
        </tr>
      </thead>
      <tbody>
        {#each disagreements as { decision, verdicts, gap } (decision)}
          {@const { node, played } = decision}
          <tr aria-current={node.position === open.node.position}>
            <th scope="row">
              <button class="link" onclick={() => goTo(record, decision)}>
                {played
                  ? placedMove(game, node.position, notationOf(game, node, played))
                  : `${placeLabel(game, node.position)} end`}
              </button>
            </th>
            {#each verdicts as { moves: [move], score }, index (index)}
              <td>
                {move && game.makeMove(node.position, move)}
                <span class="small muted">{score && labelScore(score)}</span>
              </td>
            {/each}
            <td>{Math.round(gap * 100)}%</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <div class="row wrap padded">
    <button
      class="button compact"
      disabled={job.isRunning}
      onclick={() => exportCsv(titleOf(record), comparisonCsv(record, runs))}
    >
      Export CSV…
    </button>
    <button class="button compact" disabled={job.isRunning} onclick={() => openAnnotated(record)}>
      Open as annotated game
    </button>
  </div>
{/if}
