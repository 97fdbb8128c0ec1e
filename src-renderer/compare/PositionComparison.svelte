<script lang="ts">
  import { candidatesOf, partingPly } from '../../src-engine/analysis/candidates';
  import type { Move } from '../../src-engine/games/game';
  import { leadLabel, notateLine, showLine } from '../../src-engine/games/replay';
  import { scoreText } from '../engines/score-text';
  import type { TabEngines } from '../engines/tab-engines.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import { environment } from '../state/environment.svelte';
  import EngineHeading from './EngineHeading.svelte';
  import { crossExamine, EXAMINE_EVERY_MS } from './examination';
  import SearchChart from './SearchChart.svelte';

  const { engines, open }: { engines: TabEngines; open: OpenGame } = $props();

  const game = $derived(environment.styled(open.game));
  const SHOWN_PLIES = 10;
  const position = $derived(open.node.position);
  const columns = $derived(
    engines.cards
      .filter((card) => card.plays(game) && !card.trouble)
      .map((card) => {
        const findings = card.findingsFor(position);
        return {
          engine: engines.labelled(card),
          lines: findings?.report?.lines ?? [],
          examined: [...(findings?.examined.values() ?? [])].map(({ line }) => line),
          history: findings?.history ?? [],
        };
      }),
  );
  const candidates = $derived(candidatesOf(columns));
  const choices = $derived(
    columns.flatMap(({ lines }) => lines.slice(0, 1).map(({ moves }) => moves)),
  );
  const isAgreed = $derived(choices.length > 1 && partingPly(choices) !== 0);

  function describeParting(lines: readonly (readonly Move[])[]): string {
    const ply = partingPly(lines);
    if (ply === undefined) return 'Their lines are the same as far as they go.';
    const forks = lines.map((line) => notateLine(game, position, line.slice(0, ply + 1))[ply]);
    const moves = [...new Set(forks.map(({ notation }) => notation))].join(' or ');
    return `Their lines part at ply ${ply + 1}: ${leadLabel(game, forks[0].before)}${moves}.`;
  }

  $effect(() => {
    if (!engines.isOn) return;
    const timer = setInterval(() => crossExamine(engines.cards, position), EXAMINE_EVERY_MS);
    return () => clearInterval(timer);
  });
</script>

{#if candidates.length === 0}
  <p class="empty small">
    {engines.isOn
      ? 'The moves that the engines consider appear here.'
      : 'Switch on Analyse, with two or more engines, to see how each rates the moves of the others.'}
  </p>
{:else}
  <p class="small clip verdict">
    {#if choices.length < 2}
      <span class="muted">
        {columns.length < 2
          ? 'Add a second engine to compare with.'
          : engines.cards.some(({ pinned }) => pinned && pinned.position !== position)
            ? 'An engine is pinned to another position.'
            : 'Waiting for the other engines…'}
      </span>
    {:else}
      <strong class:agreed={isAgreed}>{isAgreed ? 'They agree.' : 'They disagree.'}</strong>
      {describeParting(choices)}
    {/if}
  </p>
  <div class="candidates scroll">
    <table class="table" aria-label="Candidate moves">
      <thead>
        <tr>
          <th scope="col" class="narrow">
            Move
          </th>{#each columns as { engine } (engine.saved.id)}<EngineHeading {engine} />{/each}
        </tr>
      </thead>
      <tbody>
        {#each candidates as { move, cells, votes } (move)}
          <tr>
            <th scope="row">
              <button class="link" onclick={() => open.play(move)}>
                {game.makeMove(position, move)}
              </button>
              {#if isAgreed && votes === choices.length}<span
                  class="agreed"
                  role="img"
                  aria-label="agreed"
                >
                  ✓
                </span>{/if}
            </th>
            {#each cells as cell, index (index)}
              <td
                class:first={cell?.rank === 1}
                title={cell && showLine(game, position, cell.line.moves.slice(0, SHOWN_PLIES))}
              >
                {#if cell}
                  <span class="score">{scoreText(cell.line, position.turn)}</span>
                  <span class="small muted">{cell.rank ? `no. ${cell.rank}` : 'asked'}</span>
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <SearchChart {game} {position} {columns} />
{/if}

<style>
  .verdict {
    flex: none;
    padding: 0 var(--space-2) var(--space-1);
  }
  .candidates {
    flex: none;
    height: 148px;
  }
  .agreed {
    color: var(--good);
  }
  .first {
    font-weight: 700;
  }
  .score {
    display: inline-block;
    min-width: 3.2em;
  }
</style>
