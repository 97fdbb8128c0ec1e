<script lang="ts">
  import { labelScore } from '../../src-engine/games/exact-result';
  import { describeGlyph, glyphText } from '../../src-engine/records/glyphs';
  import type { OpenGame } from '../state/open-game.svelte';
  import { moveButtons, pathOf, type ListedMove } from './move-list';

  interface Props {
    move: ListedMove;
    open: OpenGame;
    isMain?: boolean;
    /**
     * False where the same side moves again, since a score between two pit numbers would look like
     * another move.
     */
    endsTurn?: boolean;
  }
  const { move, open, isMain = false, endsTurn = true }: Props = $props();

  const glyphs = $derived(move.node.glyphs.map(describeGlyph));
  const score = $derived(isMain && move.node.evaluation && labelScore(move.node.evaluation.score));
  /** Where moves are numbers, the label is a bar or the name of a turn, and no part of the move. */
  const isBar = $derived(open.game.hasNumberMoves === true);
  const select = (): void => open.goTo(pathOf(move));
</script>

{#if !isMain && isBar && move.number}<span class="number bar">{move.number}</span>{/if}<button
  class="glyph-{glyphs.find(({ group }) => group === 'move')?.code ?? 0}"
  class:main={isMain}
  {@attach (button) => void moveButtons.set(move.node, button)}
  title={score && !endsTurn ? score : undefined}
  tabindex="-1"
  onclick={select}
  oncontextmenu={select}
>
  {#if !isMain && !isBar && move.number}<span class="number">
      {move.number}
    </span>{/if}{move.notation}{#each glyphs as { symbol, name, group }, index (index)}<span
      class:apart={group !== 'move'}
      title={name}
    >
      {glyphText(symbol)}
    </span>{/each}
  {#if isMain && open.novelty?.position === move.node.position}<span
      class="novelty"
      title="No other game in {open.novelty.source} reaches this position"
    >
      new
    </span>{/if}
  {#if score && endsTurn}<span class="evaluation figures">
      {score}
    </span>{/if}
</button>

<style>
  button {
    padding: 1px 3px;
    border-radius: 3px;
    scroll-margin: 40px;
    white-space: nowrap;
  }
  .main {
    display: flex;
    align-items: baseline;
    padding: 2px var(--space-2);
    border-radius: 0;
    font-size: 15px;
  }
  .main:last-child {
    flex: 1;
  }
  button:hover {
    background: var(--hover);
  }
  button:global([aria-current]) {
    background: var(--accent-soft);
    font-weight: 600;
  }
  .number,
  .evaluation {
    margin-right: 2px;
    color: var(--muted);
    font-weight: 400;
    white-space: pre;
  }
  .bar {
    margin: 0 0 0 4px;
  }
  .evaluation {
    margin-left: auto;
    padding-left: var(--space-1);
    font-size: var(--font-small);
  }
  .novelty {
    align-self: center;
    margin-left: 6px;
    padding: 0 5px;
    border-radius: 8px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: 11px;
    font-weight: 600;
  }
  .apart {
    margin-left: 3px;
    font-size: 17px;
    line-height: 1;
  }
</style>
