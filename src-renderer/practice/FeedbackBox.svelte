<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Eye from '@lucide/svelte/icons/eye';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import X from '@lucide/svelte/icons/x';
  import { viewOf } from '../../src-engine/games/registry';
  import { describeDue } from '../../src-engine/practice/schedule';
  import { analyseLine } from './actions';
  import type { Drill } from './drill.svelte';
  import type { Exercise } from './exercise.svelte';
  import { describeHint, feedbackOf } from './wording';

  interface Props {
    drill: Drill;
    exercise: Exercise;
    isFlipped: boolean;
  }
  const { drill, exercise, isFlipped }: Props = $props();

  const ICONS = { asking: undefined, right: Check, near: RotateCcw, wrong: X, shown: Eye };
  const { card } = $derived(exercise);
  const { mood, title, text } = $derived(feedbackOf(exercise));
  const Icon = $derived(ICONS[mood]);
  const isAsking = $derived(exercise.status === 'asking');
  const note = $derived.by(() => {
    if (!isAsking) return drill.due ? `Due again ${describeDue(drill.due, Date.now())}.` : '';
    if (exercise.ply < exercise.moves.length && !exercise.isBusy)
      return 'Step forward to make your move.';
    return describeHint(exercise);
  });

  function analyse(): void {
    const ply = exercise.board.path.length;
    const played = card.puzzle?.played;
    const alternative = played ? [...card.lead, played] : undefined;
    analyseLine(card.game, card.start, exercise.line, { ply, isFlipped, alternative });
  }
</script>

<div class="box stack {mood}">
  <div class="row" role="status" aria-label="Feedback" aria-busy={exercise.isBusy}>
    {#if Icon}
      <span class="sign"><Icon size={36} strokeWidth={2.5} /></span>
    {:else}
      <span
        class="side"
        style:background={viewOf(card.game).sideColours(card.game)[card.position.turn]}
      ></span>
    {/if}
    <div class="grow">
      <h3>{title}</h3>
      <p>{text}</p>
      <p class="small muted">{note}</p>
    </div>
  </div>
  <!-- The same two buttons serve throughout, so the keyboard's focus is never lost. -->
  <div class="row buttons">
    <button
      class="button grow"
      title={isAsking ? 'Hint (H)' : 'Open it on a board of its own'}
      onclick={() => (isAsking ? exercise.askForHint() : analyse())}
    >
      {#if isAsking}<Lightbulb size={16} />Hint{:else}Analyse{/if}
    </button>
    <button
      class="button grow"
      class:primary={!isAsking}
      title={isAsking ? 'Show the answer (Shift+H)' : 'Next (Space)'}
      onclick={() => (isAsking ? exercise.reveal() : drill.next())}
    >
      {isAsking ? 'Show the answer' : 'Next'}
    </button>
  </div>
</div>

<style>
  .box {
    flex: none;
    padding: var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--surface-low);
  }
  [role='status'] {
    gap: var(--space-3);
    min-height: 92px;
  }
  h3 {
    font-size: 18px;
  }
  .sign {
    display: flex;
  }
  .side {
    flex: none;
    width: 36px;
    height: 36px;
    border: 1px solid var(--muted);
    border-radius: 50%;
  }
  .right :is(h3, .sign) {
    color: var(--good);
  }
  .wrong :is(h3, .sign) {
    color: var(--danger);
  }
  .near :is(h3, .sign) {
    color: var(--doubtful);
  }
  .buttons {
    --control-height: 38px;
  }
  .button {
    flex: 1;
  }
</style>
