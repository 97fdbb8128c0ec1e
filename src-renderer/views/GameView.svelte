<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { untrack } from 'svelte';
  import { requestAt } from '../../src-engine/analysis/request-at';
  import { viewOf } from '../../src-engine/games/registry';
  import BoardPane from '../board/BoardPane.svelte';
  import EnginesPane from '../engines/EnginesPane.svelte';
  import EvaluationGraph from '../graph/EvaluationGraph.svelte';
  import PlayPanel from '../play/PlayPanel.svelte';
  import RetryPanel from '../review/RetryPanel.svelte';
  import GameList from '../sidebar/GameList.svelte';
  import StartPanel from '../sidebar/StartPanel.svelte';
  import { environment } from '../state/environment.svelte';
  import type { GameTab } from '../state/game-tab.svelte';
  import { paneStorage } from '../widgets/pane-storage';
  import NoGame from './NoGame.svelte';
  import Panels from './Panels.svelte';

  const { tab }: { tab: GameTab } = $props();

  const open = $derived(tab.shown);
  const session = $derived(open && tab.sessionOf(open));
  // Through these two, an edit that keeps the position does not restart the engines.
  const position = $derived(open?.node.position);
  const lines = $derived(environment.preferences.lines);

  $effect.pre(() => {
    const { engines } = tab;
    const family = open?.game.family;
    if (family) untrack(() => engines.suit(family));
  });

  $effect(() => {
    const { engines } = tab;
    if (!open || !position || !engines.isOn || open.referee) return;
    const limits = {
      lines: viewOf(open.game).scoresEveryMove
        ? Math.max(1, open.game.legalMoves(position).length)
        : lines,
    };
    untrack(() =>
      engines.follow({
        game: open.game,
        position,
        request: requestAt(open.record, open.path, limits),
      }),
    );
    return () => engines.follow(undefined);
  });
</script>

<PaneGroup direction="horizontal" autoSaveId="columns" storage={paneStorage}>
  {#if environment.preferences.showsSidebar}
    <Pane id="sidebar" order={1} defaultSize={14} minSize={12} maxSize={35}>
      <nav class="panel column fill" aria-label="Games and files">
        {#if tab.file || tab.count > 1}{#key tab}<GameList {tab} />{/key}{:else}<StartPanel />{/if}
      </nav>
    </Pane>
    <PaneResizer class="resizer" aria-label="Width of the game list" />
  {/if}
  <Pane id="board" order={2} defaultSize={52} minSize={32}>
    {#if open}<BoardPane {tab} {open} />{:else}<NoGame {tab} />{/if}
  </Pane>
  <PaneResizer class="resizer" aria-label="Width of the panels" />
  <Pane id="panels" order={3} defaultSize={34} minSize={30} class="column">
    {#if session}<PlayPanel {tab} {session} />{/if}
    {#if tab.reviewer.retry}
      <RetryPanel retry={tab.reviewer.retry} onclose={() => tab.reviewer.endRetry()} />
    {:else if open?.referee}
      <div class="grow"><Panels {tab} {open} /></div>
    {:else if open}
      <EnginesPane engines={tab.engines} {open} />
      <div class="grow">
        <PaneGroup direction="vertical" autoSaveId="rows" storage={paneStorage}>
          <Pane id="moves" order={1} defaultSize={79} minSize={30}><Panels {tab} {open} /></Pane>
          <PaneResizer class="resizer" aria-label="Height of the graph" />
          <Pane id="graph" order={2} defaultSize={21} minSize={12} collapsible>
            <EvaluationGraph {open} {tab} />
          </Pane>
        </PaneGroup>
      </div>
    {/if}
  </Pane>
</PaneGroup>
