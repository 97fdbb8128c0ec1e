<script lang="ts">
  // The moves that a source knows, with each running engine's score beside them.
  import type { Line } from '../../src-engine/engines/engine';
  import type { Move, Position } from '../../src-engine/games/game';
  import { notateLine } from '../../src-engine/games/replay';
  import type { ExplorerMove } from '../../src-engine/database/queries';
  import type { KnownMove, Results } from '../../src-engine/knowledge/knowledge';
  import { preview } from '../board/preview.svelte';
  import { crossExamine, EXAMINE_EVERY_MS } from '../compare/examination';
  import Badge from '../engines/Badge.svelte';
  import type { Card } from '../engines/card.svelte';
  import { scoreText } from '../engines/score-text';
  import { enginesOf } from '../engines/tab-engines.svelte';
  import { environment } from '../state/environment.svelte';
  import type { ToolProps } from '../state/tool';
  import ResultBar from './ResultBar.svelte';

  type Row = KnownMove & Pick<ExplorerMove, 'alike'>;
  interface Props extends ToolProps {
    /** The position that the answer is for. For a moment it may lag behind the board. */
    position: Position;
    moves: readonly Row[];
    /** Absent for a book. */
    total?: Results;
  }
  const { tab, open, position, moves, total }: Props = $props();

  /** Each costs an engine a short search of its own. */
  const SCORED_MOVES = 8;
  const MOST_ENGINES = 3;
  /** The rare moves wait behind a link, or the top games would be far out of sight. */
  let showsAll = $state(false);
  const game = $derived(environment.styled(open.game));
  const engines = $derived(enginesOf(tab));
  const cards = $derived(
    engines.isOn
      ? engines.cards.filter((card) => card.plays(game) && !card.trouble).slice(0, MOST_ENGINES)
      : [],
  );
  const sum = $derived(moves.reduce((all, { weight }) => all + weight, 0));
  const hasRatings = $derived(moves.some(({ rating }) => rating));
  const hasYears = $derived(moves.some(({ year }) => year));

  function shareOf(weight: number): string {
    const share = (100 * weight) / (sum || 1);
    return share > 0 && share < 0.5 ? '<1%' : `${Math.round(share)}%`;
  }

  function lineOf(card: Card, { move, alike = [] }: Row): Line | undefined {
    const findings = card.findingsFor(position);
    const same = [move, ...alike];
    return (
      findings?.report?.lines.find((line) => same.includes(line.moves[0])) ??
      findings?.examined.get(move)?.line
    );
  }

  function play(move: Move): void {
    preview.clear();
    if (position === open.node.position) open.play(move);
  }

  $effect(() => {
    if (!engines.isOn) return;
    const wanted = moves.slice(0, SCORED_MOVES).map(({ move }) => move);
    const timer = setInterval(() => crossExamine(cards, position, wanted), EXAMINE_EVERY_MS);
    return () => clearInterval(timer);
  });
</script>

<table class="table" aria-label="Known moves" onpointerleave={() => preview.clear()}>
  <thead>
    <tr>
      <th scope="col" class="move">Move</th>
      <th scope="col" class="share right"><span class:unseen={total}>Share</span></th>
      {#if total}<th scope="col" class="games right">Games</th>{/if}
      <th scope="col"><span class:unseen={!total}>{total ? 'Results' : 'Weight'}</span></th>
      {#if hasRatings}<th scope="col" class="rating right" title="Mean rating">Rating</th>{/if}
      {#if hasYears}<th scope="col" class="year right" title="Last played">Last</th>{/if}
      {#each cards as card (card)}
        <th scope="col" class="score" title={card.saved.name}>
          <span class="row end">
            <Badge colour={card.colour} initial={engines.initialOf(card)} />
            <span class="unseen">{card.saved.name}</span>
          </span>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each showsAll ? moves : moves.slice(0, SCORED_MOVES) as row (row.move)}
      {@const [step] = notateLine(game, position, [row.move])}
      <tr class="playable" onclick={() => play(row.move)}>
        <th
          scope="row"
          onpointermove={() => preview.show(position, step)}
          onpointerleave={() => preview.clear()}
        >
          <button
            class="link"
            title={row.alike?.length ? `The same as ${row.alike.join(', ')}` : undefined}
          >
            {step.notation}
          </button>
        </th>
        <td class="share right muted">{shareOf(row.weight)}</td>
        {#if total && row.results}
          <td class="right">{row.results.games.toLocaleString('en')}</td>
          <td><ResultBar {game} turn={position.turn} results={row.results} /></td>
        {:else}
          <td>
            <progress aria-label="Weight" value={row.weight} max={moves[0].weight || 1}></progress>
          </td>
        {/if}
        {#if hasRatings}<td class="rating right">
            {row.rating ? Math.round(row.rating) : ''}
          </td>{/if}
        {#if hasYears}<td class="year right">{row.year ?? ''}</td>{/if}
        {#each cards as card (card)}
          {@const line = lineOf(card, row)}
          <td class="right">{line ? scoreText(line, position.turn) : ''}</td>
        {/each}
      </tr>
    {/each}
  </tbody>
  {#if total && (moves.length !== 1 || total.games !== moves[0].results?.games)}
    <tfoot>
      <tr>
        <th scope="row">All</th>
        <td class="share"></td>
        <td class="right">{total.games.toLocaleString('en')}</td>
        <td><ResultBar {game} turn={position.turn} results={total} /></td>
        {#if hasRatings}<td class="rating"></td>{/if}
        {#if hasYears}<td class="year"></td>{/if}
        {#if cards.length > 0}<td colspan={cards.length}></td>{/if}
      </tr>
    </tfoot>
  {/if}
</table>
{#if moves.length > SCORED_MOVES}
  <p class="small more">
    <button class="link" onclick={() => (showsAll = !showsAll)}>
      {showsAll ? 'Fewer moves' : `All ${moves.length} moves`}
    </button>
  </p>
{/if}

<style>
  .table :is(th, td) {
    padding-inline: var(--space-1);
  }
  .table th:first-child {
    padding-left: var(--space-2);
  }
  .table .right {
    text-align: right;
  }
  .more {
    padding: 2px var(--space-2) 0;
  }
  .end {
    justify-content: end;
  }
  .move {
    width: 62px;
  }
  .share {
    width: 46px;
  }
  .games {
    width: 62px;
  }
  .rating {
    width: 50px;
  }
  .year {
    width: 42px;
  }
  .score {
    width: 50px;
  }
  .playable {
    cursor: pointer;
  }
  .playable:hover {
    background: var(--hover);
  }
  tfoot {
    background: var(--surface-low);
  }
  /* The bar needs the room most. */
  @container (width < 470px) {
    table:has(.games) .share {
      display: none;
    }
  }
  @container (width < 400px) {
    table:has(.score) :is(.rating, .year) {
      display: none;
    }
  }
</style>
