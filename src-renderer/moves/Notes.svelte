<script lang="ts">
  import { UNREAD_PREFIX } from '../../src-engine/records/pgn/commands';
  import type { OpenGame } from '../state/open-game.svelte';
  import type { Note } from './move-list';
  import MoveButton from './MoveButton.svelte';
  import Notes from './Notes.svelte';

  const { notes, open }: { notes: readonly Note[]; open: OpenGame } = $props();
</script>

{#each notes as note, index (index)}
  {#if note.kind === 'move'}
    <MoveButton move={note} {open} />
  {:else if note.kind === 'comment'}
    <span class="comment selectable" class:unread={note.text.startsWith(UNREAD_PREFIX)}>
      {note.text}
    </span>
  {:else}
    <div class="variation"><Notes notes={note.notes} {open} /></div>
  {/if}
{/each}

<style>
  .comment {
    margin: 0 3px;
    color: var(--muted);
  }
  .unread {
    color: var(--danger);
  }
  .variation {
    margin: 2px 0 2px 3px;
    padding-left: 6px;
    border-left: 2px solid var(--border);
  }
</style>
