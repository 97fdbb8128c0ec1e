<script lang="ts">
  import { changesOfMind, type Sample } from '../../src-engine/analysis/history';
  import type { Game, Position } from '../../src-engine/games/game';
  import { makeScore, orientScore } from '../../src-engine/games/score';
  import Badge from '../engines/Badge.svelte';
  import { duration } from '../engines/figures';
  import type { LabelledEngine } from './engine-job.svelte';
  import Chart from '../graph/Chart.svelte';

  interface Props {
    game: Game;
    position: Position;
    columns: readonly { readonly engine: LabelledEngine; readonly history: readonly Sample[] }[];
  }
  const { game, position, columns }: Props = $props();

  const SHOWN_CHANGES = 4;
  /** A mate is drawn as this multiple of `Game.clearLead`. */
  const MATE_LEADS = 4;
  let axis: 'depth' | 'time' = $state('depth');

  /** Each depth takes a multiple of the time before it, so time goes by its logarithm. */
  const xOf = ({ depth, timeMs }: Sample): number =>
    axis === 'depth' ? depth : Math.log10(Math.max(timeMs, 1));
  /** An engine that gives only a move has no depth. */
  const whenOf = ({ depth, timeMs }: Sample): string =>
    axis === 'depth' && depth > 0 ? `depth ${depth}` : duration(timeMs);

  function valueOf(sample: Sample | undefined): number | null {
    const score = sample?.score && orientScore(sample.score, position.turn);
    if (!score) return null;
    return score.kind === 'mate'
      ? Math.sign(score.plies) * MATE_LEADS * game.clearLead
      : score.value;
  }

  const xs = $derived(
    [...new Set(columns.flatMap(({ history }) => history.map(xOf)))].sort((a, b) => a - b),
  );
  const series = $derived(
    columns.map(({ engine, history }) => {
      const latest = new Map(history.map((sample) => [xOf(sample), sample]));
      const changes = new Map(
        changesOfMind([...latest.values()]).map((sample) => [
          xOf(sample),
          game.makeMove(position, sample.move),
        ]),
      );
      return {
        label: engine.saved.name,
        colour: engine.colour,
        values: xs.map((x) => valueOf(latest.get(x))),
        notes: xs.map((x) => changes.get(x)),
      };
    }),
  );
  const range = $derived.by((): [number, number] => {
    const values = series.flatMap(({ values: each }) => each.filter((value) => value !== null));
    const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
    const room = Math.max((high - low) / 4, game.clearLead / 30);
    return [low - room, high + room];
  });
  const ticks = {
    x: (x: number): string =>
      axis === 'time' ? duration(10 ** x) : Number.isInteger(x) ? String(x) : '',
    y: (value: number): string => makeScore({ kind: 'eval', value }),
  };
</script>

<div class="row small bar">
  <span class="heading grow">Score and best move</span>
  {#each ['depth', 'time'] as const as each (each)}
    <button class="button quiet compact" aria-pressed={axis === each} onclick={() => (axis = each)}>
      By {each}
    </button>
  {/each}
</div>
<div class="column chart"><Chart label="Scores by {axis}" {xs} {series} {range} {ticks} /></div>
<ul class="small" aria-label="Changes of mind">
  {#each columns as { engine, history } (engine.saved.id)}
    {@const changes = changesOfMind(history)}
    <li class="row">
      <Badge colour={engine.colour} initial={engine.initial} /><span class="unseen">
        {engine.saved.name}
      </span>
      <span class="clip">
        {#each changes.slice(-SHOWN_CHANGES).reverse() as sample, index (index)}
          <span class:muted={index > 0}>
            {index > 0 ? ' ← ' : ''}<strong>{game.makeMove(position, sample.move)}</strong> from {whenOf(
              sample,
            )}
          </span>
        {/each}
      </span>
    </li>
  {/each}
</ul>

<style>
  .bar {
    gap: var(--space-1);
    padding: var(--space-1) var(--space-2) 0;
    border-top: 1px solid var(--border);
  }
  .chart {
    flex: 1 0 110px;
    max-height: 420px;
  }
  li {
    position: relative;
    padding: 0 var(--space-2) var(--space-1);
  }
</style>
