<script lang="ts">
  import { environment } from '../state/environment.svelte';
  import Modal from '../widgets/Modal.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const preferences = $derived(environment.preferences);
</script>

<Modal title="Settings" {onclose}>
  <div class="form">
    <label>
      <span>Theme</span>
      <select bind:value={() => preferences.theme, (theme) => environment.prefer({ theme })}>
        <option value="system">Follow the system</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </select>
    </label>
    <label>
      <span>Engine arrows</span>
      <input
        type="checkbox"
        bind:checked={
          () => preferences.showsArrows, (showsArrows) => environment.prefer({ showsArrows })
        }
      />
    </label>
  </div>
</Modal>
