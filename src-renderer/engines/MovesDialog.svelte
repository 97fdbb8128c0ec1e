<script lang="ts">
  // Picks legal moves for the engines: one to explain, or some to keep to or leave out.
  import { untrack } from 'svelte';
  import type { Move } from '../../src-engine/games/game';
  import { dialogs } from '../state/dialogs.svelte';
  import { environment } from '../state/environment.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Modal from '../widgets/Modal.svelte';
  import { enginesOf } from './tab-engines.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const isWhyNot = dialogs.open === 'whyNot';
  const engines = enginesOf(workspace.active);
  const { game, node } = workspace.active.shown as OpenGame;
  const { position } = node;
  const styled = environment.styled(game);
  const moves = game
    .legalMoves(position)
    .map((move) => ({ move, name: styled.makeMove(position, move) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const earlier = untrack(() => engines.focusAt(position));
  let chosen: readonly Move[] = $state.raw(earlier && 'moves' in earlier ? earlier.moves : []);
  let typed = $state('');
  const listed = $derived(
    moves.filter(({ name }) => name.toLowerCase().startsWith(typed.trim().toLowerCase())),
  );

  function pick(move: Move): void {
    typed = '';
    if (isWhyNot) {
      engines.ask({ position, kind: 'why not', move });
      onclose();
    } else
      chosen = chosen.includes(move) ? chosen.filter((other) => other !== move) : [...chosen, move];
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    // Otherwise the key would also press the button that opened the dialog, when the focus returns
    // to it.
    event.preventDefault();
    const parsed = styled.parseMove(position, typed.trim());
    const move = parsed.ok ? parsed.value : listed.length === 1 ? listed[0].move : undefined;
    if (move !== undefined) pick(move);
  }

  function apply(kind: 'only' | 'without'): void {
    engines.ask({ position, kind, moves: chosen });
    onclose();
  }
</script>

{#snippet footer()}
  <button
    class="button"
    disabled={chosen.length === 0 || chosen.length === moves.length}
    onclick={() => apply('without')}
  >
    Leave these out
  </button>
  <button class="button primary" disabled={chosen.length === 0} onclick={() => apply('only')}>
    Search only these
  </button>
{/snippet}

<Modal
  title={isWhyNot ? 'Why not this move?' : 'Moves to search'}
  {onclose}
  footer={isWhyNot ? undefined : footer}
>
  <input
    aria-label="Find a move"
    placeholder="Type a move, or click one"
    autocomplete="off"
    bind:value={typed}
    {onkeydown}
    {@attach (box) => void setTimeout(() => box.focus())}
  />
  <div class="moves" role="group" aria-label="Legal moves">
    {#each listed as { move, name } (move)}
      <button
        class="button"
        class:played={move === node.children[0]?.move}
        aria-pressed={isWhyNot ? undefined : chosen.includes(move)}
        title={move === node.children[0]?.move ? 'The move played' : undefined}
        onclick={() => pick(move)}
      >
        {name}
      </button>
    {/each}
  </div>
</Modal>

<style>
  input {
    flex: none;
  }
  .moves {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin-top: var(--space-3);
  }
  .moves .button {
    min-width: 67px;
    padding: 0 var(--space-1);
  }
  .played {
    font-weight: 700;
  }
</style>
