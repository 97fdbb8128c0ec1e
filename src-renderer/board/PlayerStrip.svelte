<script lang="ts">
  import type { Side } from '../../src-engine/games/game';
  import { viewOf } from '../../src-engine/games/registry';
  import { playerOf } from '../../src-engine/records/summary';
  import { knownTag } from '../../src-engine/records/tags';
  import type { OpenGame } from '../state/open-game.svelte';
  import type { PlaySession } from '../play/play-session.svelte';
  import PlayerClock from './PlayerClock.svelte';

  const { open, side, session }: { open: OpenGame; side: Side; session?: PlaySession } = $props();

  const { game, record, node } = $derived(open);
</script>

<div class="row strip">
  <span
    class="side"
    class:to-move={node.position.turn === side}
    style:background={viewOf(game).sideColours(game)[side]}
  ></span>
  <strong class="clip">{playerOf(record, side) ?? game.sides[side]}</strong>
  <span class="muted">{knownTag(record.tags, `${game.sides[side]}Elo`) ?? ''}</span>
  <span class="muted figures grow tally">{viewOf(game).tally(node.position, side)}</span>
  <PlayerClock {open} {side} {session} />
</div>

<style>
  .strip {
    height: 30px;
  }
  .side {
    flex: none;
    width: 12px;
    height: 12px;
    margin-left: 3px;
    border: 1px solid var(--muted);
    border-radius: 50%;
  }
  .to-move {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  .tally {
    min-width: max-content;
  }
</style>
