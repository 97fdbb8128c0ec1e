<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Cpu from '@lucide/svelte/icons/cpu';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Menu from '@lucide/svelte/icons/menu';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import Plus from '@lucide/svelte/icons/plus';
  import Save from '@lucide/svelte/icons/save';
  import Settings from '@lucide/svelte/icons/settings';
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import Swords from '@lucide/svelte/icons/swords';
  import Trophy from '@lucide/svelte/icons/trophy';
  import { run } from '../state/commands';
  import { environment } from '../state/environment.svelte';
  import { notices } from '../state/notices.svelte';
  import { fullTitles, tabMarks } from '../state/tab-marks';
  import { workspace } from '../state/workspace.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import MenuButton from '../widgets/MenuButton.svelte';
  import { close } from './actions';
  import TabButton from './TabButton.svelte';

  let room = $state(0);
  const marks = $derived(tabMarks(workspace.tabs));
  const titles = $derived(fullTitles(workspace.tabs));
  const allTabs = $derived(
    workspace.tabs.map((tab, at) => ({
      label: `${tab.isChanged ? '● ' : ''}${titles[at]}`,
      key: tab === workspace.front ? '✓' : undefined,
      run: () => (workspace.front = tab),
    })),
  );

  function onwheel(event: WheelEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.scrollLeft += event.deltaY;
  }
</script>

<header class="row">
  {#if environment.machine.platform !== 'darwin'}
    <IconButton icon={Menu} label="Menu" onclick={() => run('showMenu')} />
  {/if}
  <IconButton
    icon={PanelLeft}
    label="Show or hide the game list"
    onclick={() => run('toggleSidebar')}
  />
  <nav class="row" aria-label="Tabs" {onwheel} bind:clientWidth={room}>
    {#each workspace.tabs as tab, at (tab)}
      <TabButton
        title={tab.title}
        mark={marks[at]}
        hint={tab.hint}
        isActive={tab === workspace.front}
        isChanged={tab.isChanged}
        {room}
        onshow={() => (workspace.front = tab)}
        onclose={() => close(tab).catch(notices.report)}
      />
    {/each}
  </nav>
  <IconButton icon={Plus} label="New" onclick={() => run('newTab')} />
  {#if allTabs.length > 2}
    <MenuButton class="quiet icon" label="All tabs" items={allTabs}>
      <ChevronDown size={18} />
    </MenuButton>
  {/if}
  <span class="grow"></span>
  <button class="button quiet" onclick={() => run('newGame')}><Swords size={16} />Play</button>
  <button class="button quiet" onclick={() => run('newMatch')}><Trophy size={16} />Match</button>
  <button class="button quiet" title="Set up" onclick={() => run('setUp')}>
    <SquarePen size={16} /><span>Set up</span>
  </button>
  <button class="button quiet" onclick={() => run('open')}><FolderOpen size={16} />Open</button>
  <button
    class="button quiet"
    title="Save"
    disabled={workspace.front !== workspace.active ||
      !workspace.active.collection.isChanged ||
      workspace.active.isSaving}
    onclick={() => run('save')}
  >
    <Save size={16} /><span>Save</span>
  </button>
  <IconButton icon={Cpu} label="Engines" onclick={() => run('engines')} />
  <IconButton icon={Settings} label="Settings" onclick={() => run('settings')} />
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
    margin-left: var(--space-1);
    overflow: auto hidden;
    /* A shadow shows at an edge that has more tabs beyond it; elsewhere a patch scrolls over it. */
    background:
      linear-gradient(var(--surface), var(--surface)) left / 12px no-repeat local,
      linear-gradient(var(--surface), var(--surface)) right / 12px no-repeat local,
      linear-gradient(to right, var(--border), transparent) left / 12px no-repeat,
      linear-gradient(to left, var(--border), transparent) right / 12px no-repeat;
  }
  nav::-webkit-scrollbar {
    height: 0;
  }
  /* The tabs need the room more, and the names stay for screen readers. */
  @media (max-width: 1199px) {
    .button span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
</style>
