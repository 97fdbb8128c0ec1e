<script lang="ts">
  import MessageSquareText from '@lucide/svelte/icons/message-square-text';
  import { Tabs } from 'bits-ui';
  import ComparePanel from '../compare/ComparePanel.svelte';
  import LogPanel from '../log/LogPanel.svelte';
  import Annotator from '../moves/Annotator.svelte';
  import MoveTree from '../moves/MoveTree.svelte';
  import Problems from '../moves/Problems.svelte';
  import VariantChoice from '../moves/VariantChoice.svelte';
  import ReviewPanel from '../review/ReviewPanel.svelte';
  import type { GameTab } from '../state/game-tab.svelte';
  import type { OpenGame } from '../state/open-game.svelte';
  import TagsPanel from '../tags/TagsPanel.svelte';
  import IconButton from '../widgets/IconButton.svelte';

  const { tab, open }: { tab: GameTab; open: OpenGame } = $props();

  const panels = $derived(
    open.referee ? ['Moves', 'Tags'] : ['Moves', 'Compare', 'Review', 'Tags', 'Log'],
  );
  const panel = $derived(panels.includes(tab.panel) ? tab.panel : panels[0]);
  let isAnnotating = $state(false);
</script>

<Tabs.Root class="panel column fill" bind:value={() => panel, (name) => tab.show(name)}>
  <div class="tab-strip row">
    <!-- A click leaves the focus where it was, so that the arrow keys go on stepping. -->
    <Tabs.List class="grow" aria-label="Panels" onmousedown={(event) => event.preventDefault()}>
      {#each panels as name (name)}<Tabs.Trigger value={name}>{name}</Tabs.Trigger>{/each}
    </Tabs.List>
    {#if panel === 'Moves'}
      <IconButton
        icon={MessageSquareText}
        label="Annotate"
        pressed={isAnnotating}
        onclick={() => (isAnnotating = !isAnnotating)}
      />
    {/if}
  </div>
  <Tabs.Content value={panel} class="column grow" tabindex={-1}>
    {#if panel === 'Moves'}
      {#if open.isGuessed || tab.assumed}<VariantChoice {tab} />{/if}
      {#if open.problems.length > 0}
        <div class="alert mild small problems scroll" role="alert">
          <Problems problems={open.problems} />
        </div>
      {/if}
      <MoveTree {open} oncomment={() => (isAnnotating = true)} />
      {#if isAnnotating}<Annotator {open} onclose={() => (isAnnotating = false)} />{/if}
    {:else if panel === 'Compare'}
      <ComparePanel {tab} {open} />
    {:else if panel === 'Review'}
      <ReviewPanel {tab} {open} />
    {:else if panel === 'Tags'}
      <TagsPanel {open} />
    {:else}
      <LogPanel log={tab.engines.log} />
    {/if}
  </Tabs.Content>
</Tabs.Root>

<style>
  .problems {
    flex: none;
    max-height: 30%;
    border-radius: 0;
  }
</style>
