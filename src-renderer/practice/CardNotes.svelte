<script lang="ts">
  // Where a card comes from, and its moves. Whatever could give the answer away waits for the end.
  import { leadLabel, notateLine } from '../../src-engine/games/replay';
  import { describeTheme } from '../../src-engine/practice/puzzle';
  import OpeningName from '../moves/OpeningName.svelte';
  import { environment } from '../state/environment.svelte';
  import { notices } from '../state/notices.svelte';
  import type { Drill } from './drill.svelte';

  const { drill, current }: { drill: Drill; current: NonNullable<Drill['current']> } = $props();

  const { deck, card, exercise, isRepeat } = $derived(current);
  const { puzzle, lead } = $derived(card);
  const isOver = $derived(exercise.status !== 'asking');
  const line = $derived(notateLine(environment.styled(card.game), card.start, exercise.line));
  const comment = $derived(isOver ? exercise.attempt.solution.comment : undefined);
  const status = $derived(isRepeat ? 'Once more' : deck.memories[card.id] ? 'Review' : 'New');
</script>

<div class="grow scroll stack notes">
  <div class="row">
    {#if puzzle}
      <h3 class="grow selectable">{(isOver || puzzle.played ? puzzle.title : '') || 'Puzzle'}</h3>
    {:else}
      <OpeningName open={exercise.board} />
    {/if}
    <span class="tag small">{status}</span>
  </div>
  {#if line.length > 0}
    <div class="moves" role="group" aria-label="Moves">
      {#each line as { notation, before }, at (at)}
        <button
          aria-current={at === exercise.board.path.length - 1 ? 'true' : undefined}
          class:answer={at >= lead.length &&
            at < lead.length + exercise.moves.length &&
            before.turn === card.position.turn}
          onclick={() => exercise.goTo(at + 1)}
        >
          {`${leadLabel(card.game, before, line[at - 1]?.before)} ${notation}`.trim()}
        </button>
      {/each}
    </div>
  {/if}
  {#if comment}<p class="comment selectable">{comment}</p>{/if}
  {#if isOver && puzzle}
    {#if puzzle.rating !== undefined || puzzle.themes?.length}
      <ul class="row wrap small" aria-label="Rating and themes">
        {#if puzzle.rating !== undefined}<li class="tag">Rated {puzzle.rating}</li>{/if}
        {#each puzzle.themes ?? [] as theme, at (at)}
          <li class="tag">{describeTheme(theme)}</li>
        {/each}
      </ul>
    {/if}
    <p class="remove">
      <button class="link small" onclick={() => drill.removePuzzle().catch(notices.report)}>
        Remove this puzzle
      </button>
    </p>
  {/if}
</div>

<style>
  .notes {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
  .tag {
    flex: none;
    padding: 1px var(--space-2);
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface-low);
    color: var(--muted);
  }
  ul {
    gap: var(--space-1);
  }
  .moves {
    margin: 0 calc(-1 * var(--space-1));
    font-size: 15px;
  }
  .moves button {
    padding: 2px var(--space-1);
    border-radius: 4px;
  }
  .moves button:hover {
    background: var(--hover);
  }
  .moves [aria-current] {
    background: var(--accent-soft);
  }
  .answer {
    font-weight: 700;
  }
  .comment {
    padding-left: var(--space-3);
    border-left: 3px solid var(--accent);
  }
  .remove {
    margin-top: auto;
  }
  .link {
    color: var(--muted);
    font-weight: 400;
  }
</style>
