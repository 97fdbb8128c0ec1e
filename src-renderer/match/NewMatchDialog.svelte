<script lang="ts" module>
  /** The dialog as it was last left, since the next match is mostly a variation of the last. */
  let last: { game: Game; form: MatchForm; boardGame: Game } | undefined;
</script>

<script lang="ts">
  import { onDestroy } from 'svelte';
  import { messageOf, unwrap } from '../../src-engine/common/result';
  import type { Game } from '../../src-engine/games/game';
  import { findGame } from '../../src-engine/games/registry';
  import type { OpeningSet } from '../../src-engine/matches/openings';
  import { MOST_BOARDS, MOST_GAMES } from '../../src-engine/matches/plan';
  import type { MatchListing, NewMatch } from '../../src-main/contract/match';
  import { ask } from '../state/bridge';
  import { ensureSaved, enginesFor } from '../state/engine-choice';
  import { environment } from '../state/environment.svelte';
  import { sentence } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import GameChoice from '../widgets/GameChoice.svelte';
  import Modal from '../widgets/Modal.svelte';
  import EndingFields from './EndingFields.svelte';
  import EngineRows from './EngineRows.svelte';
  import FileField from './FileField.svelte';
  import { requestOf, usualForm, usualRules, type MatchForm } from './match-form';
  import { describeLength } from './match-length';
  import { MatchTab, showMatch } from './match-tab.svelte';
  import NumberField from './NumberField.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const boardGame = workspace.front instanceof MatchTab ? workspace.front.game : workspace.game;
  const isKept = last?.form.rows.every((row) =>
    enginesFor(last?.game ?? boardGame).some(({ id }) => id === row.id),
  );
  const kept =
    isKept && (last?.game === boardGame || last?.boardGame === boardGame) ? last : undefined;
  let game = $state.raw(kept?.game ?? boardGame);
  const engines = $derived(enginesFor(game));
  const [first, second = first] = enginesFor(boardGame);
  let form = $state(kept?.form ?? usualForm(boardGame, [first.id, second.id]));
  onDestroy(() => (last = { game, form: $state.snapshot(form), boardGame }));
  let element: HTMLFormElement | undefined = $state();
  let sets: readonly OpeningSet[] = $state.raw([]);
  let listingSets = listSets(kept?.game ?? boardGame, kept?.form.openingSet);
  let trouble: string | undefined = $state();
  let command: string | undefined = $state();
  let isBusy = $state(false);
  const earlier = ask('listMatches');

  async function listSets(of: Game, chosen?: string): Promise<void> {
    const found = await ask('listOpeningSets', of.id);
    if (of === game) [sets, form.openingSet] = [found, chosen ?? found[0].id];
  }

  function setGame(chosen: Game): void {
    game = chosen;
    listingSets = listSets(chosen);
    const { win, resign, draw } = usualRules(chosen);
    Object.assign(form.draw, { score: draw.score, fromPly: draw.fromPly });
    [form.win.score, form.resign.score] = [win.score, resign.score];
    for (const row of form.rows)
      if (!engines.some(({ id }) => id === row.id)) [row.id, row.options] = [engines[0].id, {}];
  }

  function show(listing: MatchListing, isPaused: boolean): void {
    onclose();
    showMatch(listing, isPaused);
  }

  async function submit(use: (request: NewMatch) => Promise<void>): Promise<void> {
    [isBusy, trouble, command] = [true, undefined, undefined];
    try {
      await listingSets;
      for (const row of form.rows) row.id = await ensureSaved(row.id);
      await use(requestOf(game, $state.snapshot(form)));
    } catch (error) {
      trouble = sentence(messageOf(error));
    }
    isBusy = false;
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    void submit(async (request) => {
      const listing = await ask('createMatch', request);
      if (listing) show(listing, false);
    });
  }

  function copyCommand(): void {
    if (!element?.reportValidity()) return;
    void submit(async (request) => {
      const text = await ask('makeMatchCommand', request);
      await ask('copyText', text);
      command = text;
    });
  }

  /** A field in a folded section cannot show that it is wrong. */
  function unfold({ target }: Event): void {
    (target as HTMLElement).closest('details')?.setAttribute('open', '');
  }

  $effect(() => {
    void Object.values(form.files);
    trouble = command = undefined;
  });

  const reveal = (note: HTMLElement): void => note.scrollIntoView({ block: 'nearest' });
</script>

<Modal title="Engine match" {onclose} width={960}>
  <form
    id="new-match"
    class="stack"
    bind:this={element}
    {onsubmit}
    oninvalidcapture={unfold}
    oninput={() => (trouble = command = undefined)}
  >
    <div class="form">
      <label><span>Game</span><GameChoice bind:game={() => game, setGame} /></label>
      {#key game}<EngineRows bind:form {engines} />{/key}
    </div>
    <div class="halves">
      <div class="form">
        <span>Games per pairing</span>
        <NumberField
          label="Games per pairing"
          isWide
          min={1}
          max={MOST_GAMES}
          bind:value={form.games}
        />
        <span>Games at once</span>
        <NumberField
          label="Games at once"
          isWide
          min={1}
          max={MOST_BOARDS}
          bind:value={form.concurrency}
        />
        <FileField label="Openings" use="openings" {game} bind:file={form.files.openings}>
          <select class="grow" aria-label="Opening set" bind:value={form.openingSet}>
            {#each sets as { id, label, count } (id)}<option value={id}>
                {label} ({count})
              </option>{/each}
          </select>
        </FileField>
        <span></span>
        <div class="row">
          <NumberField
            label="Plies of each opening"
            isWide
            required={false}
            min={0}
            placeholder="All plies"
            bind:value={form.openingPlies}
          />
          <select aria-label="Order of the openings" bind:value={form.openingOrder}>
            <option value="random">Shuffled by the seed</option>
            <option value="file">In their own order</option>
          </select>
        </div>
        <span>Seed</span>
        <NumberField label="Seed" isWide min={0} max={2 ** 31 - 1} bind:value={form.seed} />
        <span>Time margin</span>
        <div class="row">
          <NumberField
            label="Time margin"
            isWide
            min={0}
            max={3_600_000}
            bind:value={form.marginMs}
          />
          ms past the clock
        </div>
      </div>
      <EndingFields bind:form {game} />
    </div>
    <details>
      <summary class="heading">Files and more</summary>
      <div class="halves">
        <div class="form">
          <FileField label="Games file" use="out" {game} bind:file={form.files.out}>
            <span class="muted">Kept by Kibitzer</span>
          </FileField>
          <FileField label="Engine log" use="log" {game} bind:file={form.files.log}>
            <span class="muted">None</span>
          </FileField>
          <span></span>
          <div>
            <label class="row">
              <input type="checkbox" bind:checked={form.recordsLines} />Record each move's line,
              nodes and time
            </label>
          </div>
        </div>
        <div class="form">
          <span>Longest search</span>
          <div class="row">
            <NumberField
              label="Longest search"
              min={1}
              max={1_000_000}
              bind:value={form.stallSeconds}
            />
            seconds, by depth or nodes
          </div>
          <span>Play only share</span>
          <div class="row">
            <NumberField label="Share" min={1} max={999_999} bind:value={form.shardIndex} />
            of
            <NumberField
              label="Number of shares"
              min={1}
              max={999_999}
              bind:value={form.shardCount}
            />
          </div>
        </div>
      </div>
    </details>
  </form>
  {#if form.concurrency > environment.machine.cores}<p class="alert mild small note">
      More games than cores will disturb timed games.
    </p>{/if}
  {#if trouble}<p class="alert note" role="alert" {@attach reveal}>{trouble}</p>{/if}
  {#await earlier then listings}
    {#if listings.length > 0}<h3 class="heading note">Earlier matches</h3>{/if}
    {#each listings as listing (listing.id)}
      <button class="list-item" onclick={() => show(listing, true)}>
        <span class="clip grow">{listing.title}</span><span class="muted small">
          {unwrap(findGame(listing.game)).name}, {listing.date}
        </span>
      </button>
    {/each}
  {/await}
  {#snippet footer()}
    <button class="button" disabled={isBusy} onclick={copyCommand}>Copy as command</button>
    <span class="grow clip small muted" role="status" title={command}>
      {isBusy ? 'Preparing the match…' : command && `Copied: ${command}`}
    </span>
    <span class="small muted length">{describeLength(game, form)}</span>
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" form="new-match" disabled={isBusy}>Start</button>
  {/snippet}
</Modal>

<style>
  .form {
    grid-template-columns: 9.4em minmax(0, 1fr);
    column-gap: var(--space-2);
  }
  .halves {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 32.5em;
    align-items: start;
    gap: var(--space-4);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  summary {
    padding-bottom: var(--space-1);
    cursor: pointer;
  }
  .length {
    white-space: nowrap;
  }
  .note {
    margin-top: var(--space-3);
  }
</style>
