<script lang="ts">
  import { ContextMenu } from 'bits-ui';
  import { knownTag } from '../../src-engine/records/tags';
  import { run } from '../state/commands';
  import { environment } from '../state/environment.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import type { MenuItem } from '../widgets/menu-item';
  import { listMoves } from './move-list';
  import MoveButton from './MoveButton.svelte';
  import Notes from './Notes.svelte';

  const { open, oncomment }: { open: OpenGame; oncomment: () => void } = $props();

  const rows = $derived(listMoves({ ...open.record, game: environment.styled(open.game) }));
  const result = $derived(knownTag(open.record.tags, 'Result') ?? '*');
  const isInVariation = $derived(open.path.some((index) => index > 0));
  const items: MenuItem[] = $derived([
    { label: 'Comment', run: oncomment },
    { label: 'Promote variation', disabled: !isInVariation, run: () => run('promote') },
    { label: 'Make main line', disabled: !isInVariation, run: () => run('makeMainLine') },
    { label: 'Delete from here', disabled: !open.parent, run: () => run('deleteMove') },
    { label: 'Play from here…', run: () => run('playFromHere') },
    { label: 'Copy position', run: () => run('copyPosition') },
    { label: 'Copy game', run: () => run('copyGame') },
    { label: 'Copy picture', run: () => run('copyPicture') },
  ]);

  function followCurrent(list: HTMLElement): () => void {
    const isAtStart = open.node === open.record.root;
    // In a frame of its own, so that a step through the game never waits for layout.
    const frame = requestAnimationFrame(() => {
      if (isAtStart) list.scrollTop = 0;
      else list.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
    });
    return () => cancelAnimationFrame(frame);
  }
</script>

<ContextMenu.Root>
  <ContextMenu.Trigger>
    {#snippet child({ props })}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must reach a scrolled region) -->
      <div
        {...props}
        class="grow scroll column"
        role="group"
        aria-label="Moves"
        tabindex="0"
        {@attach followCurrent}
      >
        {#each rows as row, index (index)}
          {#if row.kind === 'notes'}
            <div class="notes"><Notes notes={row.notes} {open} /></div>
          {:else}
            <div class="turn">
              <span class="number figures">{row.number}</span>
              {#each row.sides as moves, side (side)}
                <span class="side">
                  {#each moves as move, step (step)}<MoveButton {move} {open} isMain />{:else}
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
  </ContextMenu.Trigger>
  <ContextMenu.Portal>
    <ContextMenu.Content
      class="menu"
      preventScroll={false}
      onCloseAutoFocus={(event) => event.preventDefault()}
    >
      {#each items as item (item.label)}
        <ContextMenu.Item class="menu-item" disabled={item.disabled} onSelect={item.run}>
          {item.label}
        </ContextMenu.Item>
      {/each}
    </ContextMenu.Content>
  </ContextMenu.Portal>
</ContextMenu.Root>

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
    padding: 3px var(--space-2);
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
