<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { isFlippedFor } from '../../src-engine/games/registry';
  import { notationOf, type Arrow } from '../../src-engine/records/record';
  import Board from '../board/Board.svelte';
  import MoveInput from '../board/MoveInput.svelte';
  import { run } from '../state/commands';
  import { sentence } from '../state/notices.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { toggleArrow } from '../../src-engine/records/edit';
  import BoardAndPanel from './BoardAndPanel.svelte';
  import CardNotes from './CardNotes.svelte';
  import type { Drill } from './drill.svelte';
  import FeedbackBox from './FeedbackBox.svelte';
  import { arrowsOf, verdictBadge } from './marks';
  import RoundProgress from './RoundProgress.svelte';

  interface Props {
    drill: Drill;
    current: NonNullable<Drill['current']>;
    onleave: () => void;
  }
  const { drill, current, onleave }: Props = $props();

  const { deck, card, exercise } = $derived(current);
  const { game } = $derived(card);
  const open = $derived(exercise.board);
  const isFlipped = $derived(isFlippedFor(game, card.position.turn) !== drill.isFlipped);
  const played = $derived(open.line.at(-1));
  const announcement = $derived(
    open.parent && played
      ? `${game.sides[open.parent.position.turn]}: ${notationOf(game, open.parent, played)}`
      : '',
  );
  const ondraw = (arrow: Arrow): void => open.edit((cursor) => toggleArrow(cursor, arrow));

  /** Enter in the empty move box goes on, so that one who types need never leave it. */
  function onkeydowncapture({ key, target }: KeyboardEvent): void {
    if (key === 'Enter' && target instanceof HTMLInputElement && target.value === '') drill.next();
  }
</script>

<BoardAndPanel
  {game}
  start={card.start}
  {isFlipped}
  title={deck.name}
  label="Exercise"
  panelWidth={340}
  {onleave}
>
  {#snippet board(surface)}
    <Board
      {game}
      {surface}
      position={open.node.position}
      last={open.lastMove}
      drawn={open.node.arrows}
      arrows={arrowsOf(exercise)}
      badges={verdictBadge(exercise, surface.layout)}
      onmove={exercise.takesMoves ? (move) => open.play(move) : undefined}
      {ondraw}
    />
  {/snippet}
  {#snippet controls()}
    <IconButton
      icon={ChevronLeft}
      label="Previous move"
      disabled={!open.parent}
      onclick={() => run('back')}
    />
    <IconButton
      icon={ChevronRight}
      label="Next move"
      disabled={open.node.children.length === 0}
      onclick={() => run('forward')}
    />
    <IconButton icon={ArrowUpDown} label="Flip" onclick={() => run('flip')} />
    <p class="grow" aria-live="polite"><span class="unseen">{announcement}</span></p>
    <div class="row" {onkeydowncapture}><MoveInput {open} /></div>
  {/snippet}

  <RoundProgress results={drill.results} index={drill.index} />
  <CardNotes {drill} {current} />
  {#if drill.trouble}<p class="alert small" role="alert">{sentence(drill.trouble)}</p>{/if}
  <FeedbackBox {drill} {exercise} {isFlipped} />
</BoardAndPanel>

<style>
  .alert {
    margin: var(--space-2);
  }
  div {
    width: 130px;
  }
</style>
