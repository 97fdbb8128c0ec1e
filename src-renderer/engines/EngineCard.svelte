<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { requestAt } from '../../src-engine/analysis/request-at';
  import { describeDemand } from '../../src-engine/analysis/fairness';
  import type { Engine, Report } from '../../src-engine/engines/engine';
  import { addComment, addMoves } from '../../src-engine/records/edit';
  import { dialogs } from '../state/dialogs.svelte';
  import { environment } from '../state/environment.svelte';
  import { notices } from '../state/notices.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import type { MenuItem } from '../widgets/menu-item';
  import MenuButton from '../widgets/MenuButton.svelte';
  import Badge from './Badge.svelte';
  import type { Card } from './card.svelte';
  import EngineLine from './EngineLine.svelte';
  import { compact, speedOf } from './figures';
  import { scoreText } from './score-text';
  import type { TabEngines } from './tab-engines.svelte';

  const { card, engines, open }: { card: Card; engines: TabEngines; open: OpenGame } = $props();

  const position = $derived(open.node.position);
  const report = $derived(card.reportFor(position));
  /** Lines hold still under the pointer, so that a click plays what was pointed at. */
  let held: { position: unknown; report: Report | undefined } | undefined = $state.raw();
  const lines = $derived(((held?.position === position && held.report) || report)?.lines ?? []);
  const headline = $derived.by(() => {
    const best = report?.lines[0];
    if (!best) return '';
    return best.score
      ? scoreText(best, position.turn)
      : open.game.makeMove(position, best.moves[0]);
  });
  const rows = $derived(environment.preferences.lines);

  const message = $derived.by(() => {
    if (!card.plays(open.game)) return `This engine does not play ${open.game.name}.`;
    if (card.isStarting) return 'Starting…';
    if (!engines.isOn && !report) return 'Its best lines appear here.';
    return open.game.legalMoves(position).length === 0 ? 'The game is over.' : undefined;
  });

  async function showStatic(engine: Engine): Promise<void> {
    const { turn } = position;
    const score = await engine.evaluate?.(requestAt(open.record, open.path));
    notices.tell(
      score
        ? `Static evaluation: ${scoreText({ score, moves: [] }, turn)}`
        : 'It gives no static evaluation',
    );
  }

  function addLine(): void {
    const {
      lines: [best],
      depth,
    } = report as Report;
    const text = `${card.saved.name}${best.score ? ` ${scoreText(best, position.turn)}/${depth}` : ''}`;
    open.edit((cursor) => ({
      ...addComment(addMoves(cursor, best.moves), text),
      path: cursor.path,
    }));
  }

  const items: MenuItem[] = $derived([
    { label: 'Add its line to the game', disabled: !report?.lines[0], run: addLine },
    { label: 'Options…', run: () => dialogs.showEngine(card.saved.id) },
    {
      label: 'Static evaluation',
      disabled: !card.description,
      run: () => void card.interrupt(showStatic),
    },
    { label: 'Restart', run: () => card.restart() },
    { label: 'Remove from this tab', run: () => engines.remove(card) },
  ]);
</script>

<section class="panel" aria-label={card.saved.name} style:border-color={card.colour}>
  <header class="row">
    <Badge colour={card.colour} initial={engines.initialOf(card)} />
    <h2 class="clip grow" title={card.saved.name}>{card.saved.name}</h2>
    <strong class="figures">
      {headline}
    </strong>
    <MenuButton label="More" class="quiet compact icon" {items}><Ellipsis size={16} /></MenuButton>
  </header>
  <p class="row small muted figures statistics">
    {#if report}
      {@const [best] = report.lines}
      {#if best?.score?.kind === 'exact'}
        <span class="proven">proven</span>
      {:else if report.depth > 0}
        <span
          title={best?.confidence
            ? `Cuts are made at ${best.confidence} standard deviations`
            : undefined}
        >
          depth {report.depth}{best?.confidence ? `@${best.confidence}σ` : ''}
        </span>
      {:else if best && !best.score}
        <span>gives only a move</span>
      {/if}
      {#if report.nodes > 0}<span class="clip">{compact(report.nodes)} nodes</span>{/if}
      <span>
        {card.isSearching
          ? speedOf(report)
          : !engines.isOn
            ? 'stopped'
            : card.findingsFor(position)?.isComplete
              ? 'done'
              : 'waiting'}
      </span>
    {:else if card.isSearching && !message}Thinking…{:else if card.isWaiting && !message}Waiting for
      its turn…{/if}
  </p>
  <p class="small muted figures clip statistics">
    {card.demand ? describeDemand(card.demand) : ''}
  </p>
  {#if card.notice}
    <p class="row alert mild small" role="status">
      <span class="grow">{card.notice}</span>
      <button class="button compact" onclick={() => (card.notice = undefined)}>OK</button>
    </p>
  {/if}
  {#if card.trouble}
    <div class="alert stack small" role="alert">
      <p>{card.trouble.message}</p>
      {#if card.trouble.lastOutput.length > 0}<pre>{card.trouble.lastOutput.join('\n')}</pre>{/if}
      {#if card.trouble.isFatal}<p>
          <button class="button compact" onclick={() => card.restart()}>Restart</button>
        </p>{/if}
    </div>
  {:else if message}
    <p class="message muted small" style:height="{rows * 24}px">{message}</p>
  {:else}
    <ol
      onpointerenter={() => (held = { position, report })}
      onpointerleave={() => (held = undefined)}
    >
      {#each { length: rows }, rank (rank)}<EngineLine line={lines[rank]} {open} />{/each}
    </ol>
  {/if}
</section>

<style>
  section {
    border-top: 3px solid;
  }
  header {
    gap: 6px;
    height: 32px;
    padding: 0 var(--space-1) 0 var(--space-2);
  }
  h2 {
    font-weight: 600;
  }
  strong {
    font-size: var(--font-large);
  }
  .statistics {
    height: 20px;
    margin-top: calc(-1 * var(--space-1));
    padding: 0 var(--space-2);
    white-space: nowrap;
  }
  .proven {
    color: var(--good);
    font-weight: 600;
  }
  .message {
    display: grid;
    place-items: center;
    padding: 0 var(--space-2);
    border-top: 1px solid var(--border);
    text-align: center;
  }
  .alert {
    gap: var(--space-2);
    border-radius: 0;
  }
  pre {
    margin: 0;
    white-space: pre-wrap;
  }
</style>
