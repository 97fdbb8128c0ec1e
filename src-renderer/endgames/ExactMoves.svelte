<script lang="ts">
  // Every legal move with its exact result, for the Explorer.
  import type { Move, Position } from '../../src-engine/games/game';
  import { notateLine } from '../../src-engine/games/replay';
  import type { ExactAnswer } from '../../src-engine/play/exact-lines';
  import { preview } from '../board/preview.svelte';
  import { environment } from '../state/environment.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import { describeMove, groupMoves, PROGRESS } from './wording';

  interface Props {
    open: OpenGame;
    /** The position that the answer is for. For a moment it may lag behind the board. */
    position: Position;
    answer: ExactAnswer;
  }
  const { open, position, answer }: Props = $props();

  const game = $derived(environment.styled(open.game));
  const countsProgress = $derived(
    answer.moves.some(({ exact }) => exact?.distanceTo === 'progress'),
  );

  function play(move: Move): void {
    preview.clear();
    if (position === open.node.position) open.play(move);
  }
</script>

{#if countsProgress}<p class="small muted">{PROGRESS}</p>{/if}
<table class="table" aria-label="Exact results" onpointerleave={() => preview.clear()}>
  <colgroup><col class="move" /><col /></colgroup>
  {#each groupMoves(answer.moves) as { title, result, moves } (title)}
    <tbody>
      <tr>
        <th scope="rowgroup" colspan="2" class="title {result}">{title}</th>
      </tr>
      {#each moves as ranked (ranked.move)}
        {@const [step] = notateLine(game, position, [ranked.move])}
        <tr class="playable" onclick={() => play(ranked.move)}>
          <th
            scope="row"
            onpointermove={() => preview.show(position, step)}
            onpointerleave={() => preview.clear()}
          >
            <button class="link">{step.notation}</button>
          </th>
          <td>{describeMove(game, position, ranked)}</td>
        </tr>
      {/each}
    </tbody>
  {/each}
</table>

<style>
  .move {
    width: 90px;
  }
  .table .title {
    background: var(--surface-low);
    font-weight: 600;
    white-space: normal;
  }
  .win {
    color: var(--good);
  }
  .loss {
    color: var(--danger);
  }
  .playable {
    cursor: pointer;
  }
  .playable:hover {
    background: var(--hover);
  }
  p {
    padding: var(--space-1) var(--space-2);
  }
</style>
