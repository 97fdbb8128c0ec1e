<script lang="ts">
  import { labelScore } from '../../src-engine/games/exact-result';
  import { winningChances, type Score } from '../../src-engine/games/score';
  import { mainPath } from '../../src-engine/records/navigate';
  import Badge from '../engines/Badge.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import Chart from './Chart.svelte';
  import type { Source } from './sources';

  const { open, sources }: { open: OpenGame; sources: readonly Source[] } = $props();

  const chances = (score: Score | undefined): number | null =>
    score ? winningChances(open.game, score) : null;
  const series = $derived(
    sources.map((source) => ({ ...source, values: source.scores.map(chances) })),
  );
  /** In a variation, the place where it leaves the main line. */
  const marked = $derived([...open.path, 1].findIndex((index) => index > 0));
  let hovered: number | undefined = $state();
</script>

<div class="panel column fill">
  <div class="row small legend">
    {#each sources as { label, colour, initial, scores }, index (index)}
      {@const score =
        hovered === undefined && marked < open.path.length ? undefined : scores[hovered ?? marked]}
      <span class="row entry">
        <Badge {colour} {initial} />
        <span class="clip muted">{label}</span>
        <span class="figures score">{score ? labelScore(score) : ''}</span>
      </span>
    {/each}
  </div>
  <Chart
    label="Evaluation graph"
    xs={[...(sources.at(0)?.scores.keys() ?? [])]}
    {series}
    range={[-1.05, 1.05]}
    {marked}
    rankOf={(mark) => ['?!', '?', '??'].indexOf(mark)}
    onpick={(ply) => open.goTo(mainPath(ply))}
    onhover={(ply) => (hovered = ply)}
  />
</div>

<style>
  .legend {
    padding: var(--space-1) var(--space-2) 0;
  }
  .entry {
    gap: var(--space-1);
  }
  .score {
    min-width: 3em;
  }
</style>
