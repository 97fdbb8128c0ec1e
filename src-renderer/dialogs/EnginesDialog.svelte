<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { dialogs } from '../state/dialogs.svelte';
  import { environment } from '../state/environment.svelte';
  import Modal from '../widgets/Modal.svelte';
  import AddEngine from './AddEngine.svelte';
  import EngineForm from './EngineForm.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const selected = $derived(environment.engines.saved.find(({ id }) => id === dialogs.engineId));
</script>

<Modal title="Engines" {onclose} width={800}>
  <div class="layout">
    <nav class="scroll" aria-label="Your engines">
      {#each environment.engines.saved as engine (engine.id)}
        <button
          class="list-item"
          aria-current={engine === selected}
          onclick={() => (dialogs.engineId = engine.id)}
        >
          <span class="clip">{engine.name}</span>
        </button>
      {/each}
      <button
        class="list-item"
        aria-current={!selected}
        onclick={() => (dialogs.engineId = undefined)}
      >
        <Plus size={16} />Add an engine
      </button>
    </nav>
    {#if selected}
      {#key selected.id}<EngineForm engine={selected} />{/key}
    {:else}
      <AddEngine onadded={(id) => (dialogs.engineId = id)} />
    {/if}
  </div>
</Modal>

<style>
  .layout {
    display: grid;
    grid-template: minmax(0, 1fr) / 190px minmax(0, 1fr);
    gap: var(--space-4);
    height: 500px;
    min-height: 0;
  }
  nav {
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
