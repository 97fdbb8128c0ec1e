<script lang="ts">
  import Cpu from '@lucide/svelte/icons/cpu';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import Plus from '@lucide/svelte/icons/plus';
  import Save from '@lucide/svelte/icons/save';
  import Settings from '@lucide/svelte/icons/settings';
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import Swords from '@lucide/svelte/icons/swords';
  import X from '@lucide/svelte/icons/x';
  import { run } from '../state/commands';
  import { workspace } from '../state/workspace.svelte';
  import IconButton from '../widgets/IconButton.svelte';
</script>

<header class="row">
  <IconButton
    icon={PanelLeft}
    label="Show or hide the game list"
    onclick={() => run('toggleSidebar')}
  />
  <nav class="row grow" aria-label="Tabs">
    {#each workspace.tabs as tab (tab)}
      {@const isActive = tab === workspace.active}
      <div
        class="tab row"
        class:active={isActive}
        {@attach (element) => void (isActive && element.scrollIntoView({ inline: 'nearest' }))}
      >
        <button
          class="clip grow"
          aria-current={isActive ? 'page' : undefined}
          title={tab.file?.path ?? tab.title}
          onclick={() => (workspace.active = tab)}
          onauxclick={(event) => event.button === 1 && workspace.close(tab)}
        >
          {#if tab.isChanged}<span class="changed" role="img" aria-label="Unsaved:">●</span>{/if}
          {tab.title}
        </button>
        <IconButton icon={X} label="Close tab" compact onclick={() => workspace.close(tab)} />
      </div>
    {/each}
  </nav>
  <button class="button quiet" onclick={() => run('newGame')}><Swords size={16} />Play</button>
  <button class="button quiet" onclick={() => run('setUp')}><SquarePen size={16} />Set up</button>
  <button class="button quiet" onclick={() => run('newTab')}><Plus size={16} />New</button>
  <button class="button quiet" onclick={() => run('open')}><FolderOpen size={16} />Open</button>
  <button
    class="button quiet"
    disabled={!workspace.active.isChanged || workspace.active.isSaving}
    onclick={() => run('save')}
  >
    <Save size={16} />Save
  </button>
  <button class="button quiet" onclick={() => run('engines')}><Cpu size={16} />Engines</button>
  <button class="button quiet" onclick={() => run('settings')}>
    <Settings size={16} />Settings
  </button>
</header>

<style>
  header {
    flex: none;
    gap: 2px;
    height: 40px;
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  nav {
    align-self: stretch;
    gap: 0;
    margin: 0 var(--space-1);
    overflow: auto hidden;
  }
  nav::-webkit-scrollbar {
    height: 0;
  }
  .tab {
    flex: 0 1 auto;
    gap: 0;
    min-width: 100px;
    max-width: 300px;
    height: 100%;
    padding-right: var(--space-1);
    color: var(--muted);
  }
  .tab.active {
    background: var(--surface-low);
    color: var(--text);
    box-shadow: inset 0 -2px var(--accent);
  }
  .tab > .clip {
    flex: auto;
    height: 100%;
    padding: 0 var(--space-1) 0 var(--space-3);
    text-align: left;
  }
  .changed {
    color: var(--accent);
  }
</style>
