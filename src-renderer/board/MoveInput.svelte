<script lang="ts">
  import type { Game, Move, Position } from '../../src-engine/games/game';
  import { fail } from '../../src-engine/games/result';
  import { MOVE_INPUT_ID } from '../state/commands';
  import { sentence } from '../state/notices.svelte';

  const {
    game,
    position,
    onmove,
  }: { game: Game; position: Position; onmove?: (move: Move) => void } = $props();

  let text = $state('');
  let refused: { position: Position; text: string; error: string } | undefined = $state.raw();
  const error = $derived(
    refused?.position === position && refused.text === text ? refused.error : undefined,
  );

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.key === 'Escape') {
      text = '';
      event.currentTarget.blur();
    }
    if (event.key !== 'Enter' || text.trim() === '') return;
    const move = onmove ? game.parseMove(position, text.trim()) : fail('no move can be made now');
    if (move.ok) {
      text = '';
      onmove?.(move.value);
    } else {
      refused = { position, text, error: sentence(move.error) };
      event.currentTarget.select();
    }
  }
</script>

<div>
  <input
    id={MOVE_INPUT_ID}
    aria-label="Move"
    placeholder="Type a move"
    autocomplete="off"
    aria-invalid={error !== undefined}
    bind:value={text}
    {onkeydown}
  />
  {#if error}<p class="alert small" role="alert">{error}</p>{/if}
</div>

<style>
  div {
    position: relative;
    flex: 0 1 130px;
    min-width: 60px;
  }
  input {
    width: 100%;
  }
  p {
    position: absolute;
    right: 0;
    bottom: calc(100% + var(--space-1));
    z-index: 5;
    width: max-content;
    max-width: 320px;
    box-shadow: var(--shadow-high);
  }
</style>
