<script lang="ts">
  import { DRAWN_COLOURS } from '../../src-engine/diagram/arrows';
  import { isFlippedFor, viewOf } from '../../src-engine/games/registry';
  import Board from '../board/Board.svelte';
  import PlayerField from '../database/PlayerField.svelte';
  import { explorableTabs } from '../explorer/explorer-part.svelte';
  import { run } from '../state/commands';
  import { notices, sentence } from '../state/notices.svelte';
  import Progress from '../widgets/Progress.svelte';
  import { analyseLine, editRepertoire } from './actions';
  import BoardAndPanel from './BoardAndPanel.svelte';
  import type { Coverage } from './coverage.svelte';
  import { decks } from './decks.svelte';
  import UncoveredList from './UncoveredList.svelte';

  const { coverage, onleave }: { coverage: Coverage; onleave: () => void } = $props();

  const KINDS = [
    ['departures', 'Where my games left it'],
    ['gaps', 'Unanswered replies'],
  ] as const;
  const { game, side, positions } = $derived(coverage.repertoire);
  const { kind, chosen } = $derived(coverage);
  const [{ position: start }] = $derived([...positions.values()]);
  const tabs = $derived(explorableTabs());
  const ownFile = $derived(decks.named(coverage.name)?.file);
  const source = $derived(
    tabs.find((tab) => tab === coverage.sources[kind]) ??
      tabs.find(({ hint }) => hint !== ownFile) ??
      tabs.at(0),
  );
  const arrows = $derived(
    chosen
      ? [chosen.move, ...chosen.prepared].map((move, at) => ({
          route: viewOf(game).route(chosen.position, move),
          colour: at === 0 ? DRAWN_COLOURS.red : DRAWN_COLOURS.green,
        }))
      : [],
  );

  $effect(() => {
    if (source) coverage.guessPlayer(source).catch(notices.report);
  });

  function onsubmit(event: Event): void {
    event.preventDefault();
    if (source) void coverage.check(source);
  }

  function analyse(): void {
    if (chosen)
      analyseLine(game, chosen.start, [...chosen.line, chosen.move], {
        isFlipped: isFlippedFor(game, side),
      });
  }
</script>

<BoardAndPanel
  {game}
  {start}
  isFlipped={isFlippedFor(game, side)}
  title={coverage.name}
  label="Coverage"
  panelWidth={440}
  {onleave}
>
  {#snippet board(surface)}
    <Board {game} {surface} position={chosen?.position ?? start} {arrows} />
  {/snippet}
  {#snippet controls()}
    <p class="grow small muted">{chosen ? 'Red was played, and green is prepared.' : ''}</p>
    <button class="button quiet" disabled={!chosen} onclick={analyse}>Analyse</button>
    <button
      class="button quiet"
      onclick={() => editRepertoire(coverage.name).catch(notices.report)}
    >
      Edit the lines
    </button>
  {/snippet}

  <div class="tab-strip" role="tablist">
    {#each KINDS as [each, label] (each)}
      <button role="tab" aria-selected={each === kind} onclick={() => coverage.choose(each)}>
        {label}
      </button>
    {/each}
  </div>
  {#if source}
    <form id="coverage" class="form padded" {onsubmit}>
      <label>
        <span>{kind === 'gaps' ? 'Games' : 'My games'}</span>
        <select
          bind:value={
            () => source, (tab) => (coverage.sources = { ...coverage.sources, [kind]: tab })
          }
        >
          {#each tabs as tab (tab)}<option value={tab}>{tab.title}</option>{/each}
        </select>
      </label>
      {#if kind === 'departures'}
        <span>My name</span>
        <PlayerField {source} label="My name" bind:value={coverage.player} />
      {/if}
    </form>
    <div class="row start">
      {#if coverage.progress === undefined}
        <button
          class="button primary"
          form="coverage"
          disabled={kind !== 'gaps' && !coverage.player?.trim()}
        >
          Check
        </button>
      {:else}
        <Progress value={coverage.progress} oncancel={() => coverage.close()} />
      {/if}
    </div>
    {#if coverage.problem}<p class="alert" role="alert">{sentence(coverage.problem)}</p>{/if}
    {#if coverage.result}<UncoveredList {coverage} moves={coverage.result.moves} />{/if}
  {:else}
    <div class="empty stack">
      <p>Open a database or a file of games to check the repertoire against.</p>
      <p><button class="button" onclick={() => run('open')}>Open…</button></p>
    </div>
  {/if}
</BoardAndPanel>

<style>
  .start {
    justify-content: flex-end;
    padding: 0 var(--space-3) var(--space-3);
  }
  .alert {
    margin: 0 var(--space-3);
  }
</style>
