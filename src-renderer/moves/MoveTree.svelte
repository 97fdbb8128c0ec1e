<script lang="ts">
  import { isMarked } from '../../src-engine/print/diagram-marks';
  import { knownTag } from '../../src-engine/records/tags';
  import { environment } from '../state/environment.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import ContextArea from '../widgets/ContextArea.svelte';
  import { commandItem, type MenuItem } from '../widgets/menu-item';
  import { listMoves, moveButtons } from './move-list';
  import MoveButton from './MoveButton.svelte';
  import type { MovesPart } from './moves-part.svelte';
  import Notes from './Notes.svelte';

  const { open, view }: { open: OpenGame; view: MovesPart } = $props();

  const rows = $derived(listMoves({ ...open.record, game: environment.styled(open.game) }));
  const result = $derived(knownTag(open.record.tags, 'Result') ?? '*');
  const isInVariation = $derived(open.path.some((index) => index > 0));
  const items: MenuItem[] = $derived([
    commandItem('comment', 'Comment'),
    commandItem('toggleDiagram', isMarked(open.node) ? 'No diagram in print' : 'Diagram in print'),
    commandItem('whyNotPlayed', 'Why not this move?', { disabled: !open.parent || !!open.referee }),
    commandItem('promote', 'Promote variation', { disabled: !isInVariation }),
    commandItem('makeMainLine', 'Make main line', { disabled: !isInVariation }),
    commandItem('replaceMove', 'Replace this move', { disabled: !open.parent || !!open.referee }),
    commandItem('deleteMove', 'Delete from here', { disabled: !open.parent }),
    commandItem('playFromHere', 'Play from here…'),
    commandItem('copyPosition', 'Copy position', { startsGroup: true }),
    commandItem('copyGame', 'Copy game'),
    commandItem('copyPicture', 'Copy picture'),
    commandItem('printGame', 'Print or export…'),
    commandItem('pasteMoves', 'Paste moves here', { disabled: !!open.referee }),
  ]);

  let height = $state(0);

  let list: HTMLElement | undefined = $state();

  // It runs after the effects of the buttons, which are its children.
  $effect(() => {
    // The current move also stays in view when a tool or the comment box takes room.
    void height;
    const { node } = open;
    const isAtStart = node === open.record.root;
    // New rows and folding make new buttons.
    void [rows, view.folds];
    const button = moveButtons.get(node);
    button?.setAttribute('aria-current', 'true');
    // In a frame of its own, so that a step through the game never waits for layout.
    const frame = requestAnimationFrame(() => {
      if (isAtStart) list?.scrollTo({ top: 0 });
      else button?.scrollIntoView({ block: 'nearest' });
    });
    return () => {
      button?.removeAttribute('aria-current');
      cancelAnimationFrame(frame);
    };
  });
</script>

<ContextArea {items}>
  {#snippet area(props)}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must reach a scrolled region) -->
    <div
      {...props}
      class="grow scroll column"
      role="group"
      aria-label="Moves"
      tabindex="0"
      bind:clientHeight={height}
      bind:this={list}
    >
      {#each rows as row, index (index)}
        {#if row.kind === 'notes'}
          <div class="notes"><Notes notes={row.notes} {open} {view} /></div>
        {:else}
          <div class="turn">
            <span class="number figures">{row.number}</span>
            {#each row.sides as moves, side (side)}
              <span class="side">
                {#each moves as move, step (step)}<MoveButton
                    {move}
                    {open}
                    isMain
                    endsTurn={step === moves.length - 1}
                  />{:else}
                  {#if side === 0 || index < rows.length - 1}<span class="gap">…</span>{/if}
                {/each}
              </span>
            {/each}
          </div>
        {/if}
      {:else}
        <p class="empty">
          {open.referee
            ? 'The moves appear here.'
            : 'Make a move on the board, or paste a position or a game.'}
        </p>
      {/each}
      {#if result !== '*'}<p class="result">{result.replaceAll('1/2', '½')}</p>{/if}
    </div>
  {/snippet}
</ContextArea>

<style>
  .turn {
    display: grid;
    grid-template-columns: 44px 1fr 1fr;
  }
  .number {
    display: grid;
    place-items: center;
    border-right: 1px solid var(--border);
    background: var(--surface-low);
    color: var(--muted);
    font-size: 13px;
  }
  .side {
    display: flex;
    flex-wrap: wrap;
    min-width: 0;
  }
  .gap {
    padding: 2px var(--space-2);
    color: var(--muted);
  }
  .notes,
  .result {
    padding: var(--space-1) 6px;
    border-block: 1px solid var(--border);
    background: var(--surface-low);
    font-size: 13px;
  }
  .notes:first-child {
    border-top: 0;
  }
  .result {
    font-weight: 600;
    text-align: center;
  }
</style>
