<script lang="ts">
  import type { EngineOption, OptionValue } from '../../src-engine/engines/engine';

  interface Props {
    option: EngineOption;
    value: OptionValue | undefined;
    onchange: (value: OptionValue) => void;
    /** For a button. Absent while the engine is not running. */
    onpress?: () => void;
  }
  const { option, value, onchange, onpress }: Props = $props();
</script>

{#if option.type === 'button'}
  <span></span>
  <p>
    <button
      type="button"
      class="button"
      disabled={!onpress}
      title="Acts on the running engine"
      onclick={onpress}
    >
      {option.name}
    </button>
  </p>
{:else}
  <label>
    <span class="name">{option.name}</span>
    {#if option.type === 'check'}
      <input type="checkbox" bind:checked={() => Boolean(value ?? option.default), onchange} />
    {:else if option.type === 'combo'}
      <select bind:value={() => value ?? option.default, onchange}>
        {#each option.choices as choice (choice)}<option>{choice}</option>{/each}
      </select>
    {:else if option.type === 'spin'}
      <span class="row">
        <input
          class="number"
          type="number"
          required
          min={option.min}
          max={option.max}
          aria-label={option.name}
          value={value ?? option.default}
          oninput={({ currentTarget }) =>
            currentTarget.validity.valid && onchange(currentTarget.valueAsNumber)}
        />
        <span class="muted small clip" aria-hidden="true">{option.min} to {option.max}</span>
      </span>
    {:else}
      <input bind:value={() => String(value ?? option.default), onchange} />
    {/if}
  </label>
{/if}

<style>
  label {
    display: contents;
  }
  .name {
    max-width: 240px;
    overflow-wrap: anywhere;
  }
  .number {
    width: 110px;
  }
</style>
