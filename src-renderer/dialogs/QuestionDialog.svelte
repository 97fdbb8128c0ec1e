<script lang="ts">
  import type { Question } from '../state/dialogs.svelte';
  import Modal from '../widgets/Modal.svelte';

  const { question }: { question: Question } = $props();
</script>

<Modal title={question.title} onclose={() => question.answer(undefined)}>
  <p class="selectable">{question.text}</p>
  {#snippet footer()}
    <button class="button" onclick={() => question.answer(undefined)}>Cancel</button>
    {#each question.choices as { id, label, kind } (id)}
      <button class="button {kind ?? ''}" onclick={() => question.answer(id)}>{label}</button>
    {/each}
  {/snippet}
</Modal>
