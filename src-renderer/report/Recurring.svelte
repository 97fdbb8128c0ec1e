<script lang="ts">
  import type { RecurringMistake } from '../../src-engine/analysis/report';
  import { makeDiagram } from '../../src-engine/diagram/diagram';
  import type { Game, Move } from '../../src-engine/games/game';
  import { isFlippedFor, viewOf } from '../../src-engine/games/registry';
  import type { Arrow, ArrowColour } from '../../src-engine/records/record';
  import { countGames } from '../state/list-edits';
  import type { ReportTab } from './report-tab.svelte';

  interface Props {
    tab: ReportTab;
    game: Game;
    mistakes: readonly RecurringMistake[];
  }
  const { tab, game, mistakes }: Props = $props();

  let chosen: { key: string; figure: unknown } | undefined = $state.raw();
  const keyOf = ({ position, move }: RecurringMistake): string => `${position} ${move}`;

  function pictureOf({ position: text, side, move, best }: RecurringMistake): string | undefined {
    const position = game.parsePosition(text);
    if (!position.ok) return undefined;
    const arrowOf = (shown: Move | null, colour: ArrowColour): Arrow[] => {
      const route = shown ? viewOf(game).route(position.value, shown) : [];
      return route.length > 0 ? [{ from: route[0], to: route[route.length - 1], colour }] : [];
    };
    const arrows = [...arrowOf(move, 'red'), ...arrowOf(best, 'green')];
    const svg = makeDiagram(game, position.value, { flipped: isFlippedFor(game, side), arrows });
    return `data:image/svg+xml,${encodeURIComponent(svg)}`;
  }

  function choose(mistake: RecurringMistake): void {
    const key = keyOf(mistake);
    tab.chosen = {
      label: `Played ${mistake.notation}`,
      find: ({ recurring }) => recurring.find((each) => keyOf(each) === key),
    };
    chosen = { key, figure: tab.chosen };
  }
</script>

<ul>
  {#each mistakes as mistake (keyOf(mistake))}
    {@const { notation, bestNotation, ids, meanLoss } = mistake}
    <li>
      <button
        class="column"
        aria-current={chosen?.figure === tab.chosen && chosen.key === keyOf(mistake)}
        onclick={() => choose(mistake)}
      >
        <img alt="" src={pictureOf(mistake)} />
        <span><strong class="glyph-4">{notation}</strong> in {countGames(ids.length)}</span>
        {#if bestNotation}
          <span class="small"><strong class="glyph-1">{bestNotation}</strong> was best</span>
        {/if}
        <span class="small muted">Costs {meanLoss.toFixed(1)} {game.unit}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(176px, 1fr));
    padding: 0 var(--space-1);
  }
  button {
    width: 100%;
    height: 100%;
    padding: var(--space-2);
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  [aria-current='true'] {
    background-color: var(--surface-low);
    box-shadow: inset 0 0 0 2px var(--accent);
  }
  img {
    width: 100%;
    margin-bottom: var(--space-1);
    border-radius: 3px;
  }
</style>
