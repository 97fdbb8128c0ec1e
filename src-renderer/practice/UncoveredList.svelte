<script lang="ts">
  import { showLine, notateLine } from '../../src-engine/games/replay';
  import type { UncoveredMove } from '../../src-engine/practice/coverage';
  import { environment } from '../state/environment.svelte';
  import { countGames } from '../state/list-edits';
  import { notices } from '../state/notices.svelte';
  import type { Coverage } from './coverage.svelte';

  const { coverage, moves }: { coverage: Coverage; moves: readonly UncoveredMove[] } = $props();

  const PAGE = 100;
  let shown = $state(PAGE);
  const game = $derived(environment.styled(coverage.repertoire.game));
  const isGaps = $derived(coverage.kind === 'gaps');

  function lastMoveOf({ start, line, move }: UncoveredMove): string {
    const { number, notation } = notateLine(game, start, [...line, move])[line.length];
    return `${number} ${notation}`.trim();
  }

  function describe({ position, prepared, isOwn, share }: UncoveredMove): string {
    if (isGaps) return `${Math.round(share * 100)}% of the replies here`;
    const names = prepared.map((move) => game.makeMove(position, move)).join(' or ');
    return isOwn ? `You left it: ${names} is prepared` : 'Your opponent left it';
  }
</script>

{#if moves.length === 0}
  <p class="empty" role="status">
    {isGaps ? 'Every common reply has an answer.' : 'No game left it before its line ended.'}
  </p>
{:else}
  <ul class="grow scroll" aria-label="Moves outside the repertoire">
    {#each moves.slice(0, shown) as each (each)}
      <li>
        <button
          class="list-item"
          aria-current={each === coverage.chosen}
          onclick={() => (coverage.chosen = each)}
        >
          <span class="grow column">
            <span>
              {showLine(game, each.start, each.line)}
              <b>{lastMoveOf(each)}</b>
            </span>
            <span class="small" class:own={each.isOwn}>{describe(each)}</span>
          </span>
          <span class="small figures">{countGames(each.games)}</span>
        </button>
        {#if each === coverage.chosen}
          {#await coverage.gamesWith(each).catch(() => []) then games}
            {#each games as { id, first, second, result, date } (id)}
              <button
                class="list-item small game"
                onclick={() => coverage.showGame(id, each).catch(notices.report)}
              >
                <span class="link grow clip">{first || '?'} – {second || '?'}</span>
                <span class="muted figures">{result} {date.replaceAll('.??', '')}</span>
              </button>
            {/each}
          {/await}
        {/if}
      </li>
    {/each}
    {#if moves.length > shown}
      <li><button class="list-item link" onclick={() => (shown += PAGE)}>Show more</button></li>
    {/if}
  </ul>
  {#if !isGaps}<p class="padded small muted">Your other games stayed in it.</p>{/if}
{/if}

<style>
  li {
    border-top: 1px solid var(--border);
  }
  b {
    white-space: nowrap;
  }
  .own {
    font-weight: 600;
  }
  .game {
    padding: 3px var(--space-3) 3px var(--space-5);
  }
</style>
