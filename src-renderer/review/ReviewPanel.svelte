<script lang="ts">
  import { isFlippedFor } from '../../src-engine/games/registry';
  import { mainPath } from '../../src-engine/records/navigate';
  import { GRADE_GLYPHS, GRADES } from '../../src-engine/analysis/grading';
  import { markedMovesOf, reviewOf, type ReviewedMove } from '../../src-engine/analysis/review';
  import type { Side } from '../../src-engine/games/game';
  import { nameMoves, placedMove } from '../../src-engine/games/replay';
  import { describeGlyph } from '../../src-engine/records/glyphs';
  import { notationOf } from '../../src-engine/records/record';
  import { playerOf } from '../../src-engine/records/summary';
  import { countOf } from '../database/describe';
  import { describeResultChange } from '../endgames/result-change';
  import { environment } from '../state/environment.svelte';
  import type { GameTab } from '../state/game-tab.svelte';
  import { notices } from '../state/notices.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import Progress from '../widgets/Progress.svelte';
  import { describeReplacements, PACES, reviewerOf } from './reviewer.svelte';

  const { tab, open }: { tab: GameTab; open: OpenGame } = $props();

  const SIDES: readonly Side[] = [0, 1];
  const PLURALS = ['Inaccuracies', 'Mistakes', 'Blunders'];
  const reviewer = $derived(reviewerOf(tab));
  const replacements = $derived(reviewer.replacementsIn(open));
  const game = $derived(environment.styled(open.game));
  const review = $derived(reviewOf(open.record));
  const marked = $derived(review?.moves.filter(({ grade }) => grade) ?? []);

  function describeLoss({ loss, before, after }: ReviewedMove): string {
    const change = describeResultChange(before, after);
    if (change) return change;
    if (before.kind === 'mate' || after.kind === 'mate')
      return after.kind === 'mate' ? 'allows a forced loss' : 'misses a forced win';
    const isProven = before.kind === 'exact' && after.kind === 'exact';
    return `−${loss.toFixed(isProven ? 0 : 1)} ${game.unit}${isProven ? ', proven' : ''}`;
  }

  /** Where the list names a move by its side, the summary must say who had that side. */
  function headingOf(side: Side): string {
    const [player, name] = [playerOf(open.record, side), game.sides[side]];
    return player && game.hasNumberMoves ? `${name}: ${player}` : (player ?? name);
  }

  function retry(side: Side): void {
    tab.flipped = isFlippedFor(game, side);
    reviewer.startRetry(
      open,
      marked.filter((move) => move.side === side),
    );
  }
</script>

{#snippet controls()}
  <div class="row wrap controls">
    {#if reviewer.run}
      {@const { job } = reviewer.run}
      <Progress value={job.progress} oncancel={() => job.cancel()} />
    {:else}
      <select
        class="grow"
        aria-label="Reviewing engine"
        bind:value={
          () => reviewer.engineFor(game).id, (id) => void reviewer.choose(id).catch(notices.report)
        }
      >
        {#each reviewer.choicesFor(game) as { id, name } (id)}<option value={id}>
            {name}
          </option>{/each}
      </select>
      <select
        aria-label="Time a move"
        bind:value={() => reviewer.timeMs, (reviewMs) => environment.prefer({ reviewMs })}
      >
        {#each Object.entries(PACES) as [name, ms] (ms)}<option value={ms}>
            {name}, {ms / 1000} s
          </option>{/each}
      </select>
      <button
        class="button"
        class:primary={!review}
        disabled={open.record.root.children.length === 0}
        onclick={() => reviewer.start(open)}
      >
        {review ? 'Review again' : 'Start review'}
      </button>
    {/if}
  </div>
{/snippet}

{#if !review || reviewer.run}{@render controls()}{/if}
{#if reviewer.trouble}<p class="alert small" role="alert">{reviewer.trouble}</p>{/if}
{#if replacements}
  <div class="alert mild small row" role="status">
    <span class="grow">{describeReplacements(replacements)}</span>
    {#if replacements.deeper > 0}
      <button class="button compact" onclick={replacements.keepDeeper}>Keep the deeper</button>
    {/if}
  </div>
{/if}
{#if review}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must reach a scrolled region) -->
  <div class="column grow scroll" role="group" aria-label="Review" tabindex="0">
    {#if review.unjudged > 0}
      <p class="small muted none">
        This goes by the scores in the game, which leave {countOf(review.unjudged, 'move')} unchecked.
        Review again to check them all.
      </p>
    {:else if marked.length === 0}<p class="small muted none">The review found no mistake.</p>{/if}
    <table class="table" aria-label="Marked moves">
      <tbody>
        {#each marked as move (move.ply)}
          {@const { ply, parent, node, grade = 'Mistake', best } = move}
          <tr aria-current={node === open.node}>
            <th scope="row">
              <button
                class="link glyph-{GRADE_GLYPHS[grade]}"
                title={grade}
                onclick={() => open.goTo(mainPath(ply + 1))}
              >
                {placedMove(game, parent.position, notationOf(game, parent, node))}{describeGlyph(
                  GRADE_GLYPHS[grade],
                ).symbol}
              </button>
            </th>
            <td>{best ? `${nameMoves(game, parent.position, [best])} was best` : ''}</td>
            <td class="muted">{describeLoss(move)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    <table class="table" aria-label="Summary">
      <thead>
        <tr>
          <td></td>{#each SIDES as side (side)}<th scope="col">
              {headingOf(side)}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#if !game.isCounted}
          <tr>
            <th scope="row">Accuracy</th>
            {#each review.sides as { accuracy }, side (side)}<td>
                <strong>{accuracy === undefined ? '–' : `${Math.round(accuracy)}%`}</strong>
              </td>{/each}
          </tr>
        {/if}
        <tr>
          <th scope="row">Mean loss</th>
          {#each review.sides as { meanLoss }, side (side)}<td>
              {meanLoss === undefined ? '–' : `${meanLoss.toFixed(2)} ${game.unit}`}
            </td>{/each}
        </tr>
        {#each GRADES as grade, index (grade)}
          <tr>
            <th scope="row" class="glyph-{GRADE_GLYPHS[grade]}">{PLURALS[index]}</th>
            {#each review.sides as { counts }, side (side)}<td>{counts[index]}</td>{/each}
          </tr>
        {/each}
        <tr class="retry">
          <td></td>
          {#each SIDES as side (side)}
            <td>
              <button
                class="button compact"
                aria-label="Retry my mistakes as {game.sides[side]}"
                disabled={!marked.some((move) => move.side === side)}
                onclick={() => retry(side)}
              >
                Retry my mistakes
              </button>
            </td>
          {/each}
        </tr>
      </tbody>
    </table>
    {#if !reviewer.run}{@render controls()}{/if}
  </div>
{:else if markedMovesOf(open.record).length > 0}
  <p class="empty small">
    This game has the marks of a review, but not its scores. A new review replaces those marks.
  </p>
{:else}
  <p class="empty small">
    An engine goes through the game, marks the mistakes, adds better lines and rates each side.
  </p>
{/if}

<style>
  .none,
  .controls {
    flex: none;
    padding: var(--space-2);
  }
  .alert {
    margin: 0 var(--space-2) var(--space-2);
  }
  [aria-label='Marked moves'] td {
    white-space: normal;
  }
  [aria-label='Summary'] {
    margin-top: var(--space-2);
  }
  .retry td {
    height: 36px;
    padding-inline: var(--space-1);
    text-overflow: clip;
  }
  select.grow {
    min-width: 7em;
  }
  .retry .button {
    max-width: 100%;
    height: auto;
    min-height: var(--control-height);
    white-space: normal;
    line-height: 1.15;
    padding: 0 var(--space-1);
  }
</style>
