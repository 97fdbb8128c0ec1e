<script lang="ts">
  import { games } from '../../src-engine/games/registry';
  import { ask } from '../state/bridge';
  import { Latest } from '../state/latest.svelte';
  import { notices, sentence } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { describePlan } from './folder-words';
  import { tables } from './tables.svelte';

  const { attempt }: { attempt: (task: () => Promise<unknown>) => void } = $props();

  const choices = games.filter(({ id }) => tables.listing.buildable.includes(id));
  const board = workspace.active.shown;
  const isForBoard = board !== undefined && choices.includes(board.game);
  let game = $state.raw(isForBoard ? board.game : choices[0]);
  let pieces = $state(isForBoard ? board.game.census(board.node.position).pieces : 0);

  const latest = new Latest((id: string) => ask('planTables', id));
  const { answer: plans = [], error } = $derived(
    latest.answered?.question === game.id ? latest.answered : { answer: [], error: undefined },
  );
  const plan = $derived(plans.find((each) => each.pieces === pieces) ?? plans.at(0));
  const own = $derived(tables.listing.folders.find(({ isOwn }) => isOwn));
  const action = $derived.by(() => {
    if (plan?.builtShare === 1) return own?.damaged.length ? 'Repair' : undefined;
    // Finished smaller tables also count as part of this build.
    const isBegun = plan?.builtShare && own?.contents?.pieces[game.id] !== plan.builtPieces;
    return isBegun ? 'Resume' : 'Build';
  });

  $effect(() => {
    void tables.stamp;
    void latest.ask(game.id);
  });

  async function build(): Promise<void> {
    if (!plan) return;
    const [{ id, name }, size] = [game, plan.pieces];
    if (await ask('buildTables', { game: id, pieces: size }))
      notices.tell(`Built the tables of up to ${size} pieces for ${name}`);
  }
</script>

<section class="column" aria-label="Build">
  <h3 class="heading">Build draughts tables</h3>
  <p class="muted">Those of up to three pieces are always there.</p>
  <div class="row">
    <select class="grow" aria-label="Variant" bind:value={game}>
      {#each choices as each (each.id)}<option value={each}>{each.name}</option>{/each}
    </select>
    <select aria-label="Pieces" bind:value={() => plan?.pieces, (size) => (pieces = size ?? 0)}>
      {#each plans as each (each.pieces)}<option value={each.pieces}>
          Up to {each.pieces} pieces
        </option>{/each}
    </select>
    <button
      class="button"
      disabled={!plan || !action || tables.work !== undefined}
      onclick={() => attempt(build)}
    >
      {action ?? 'Build'}
    </button>
  </div>
  <p class="small plan" role="status">
    {#if tables.work}You can close this dialog: the work goes on.{:else if error}{sentence(
        error,
      )}{:else if plan}{describePlan(plan)}{/if}
  </p>
</section>

<style>
  section {
    gap: var(--space-2);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .plan {
    min-height: 2.8em;
  }
</style>
