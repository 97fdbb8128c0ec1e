<script lang="ts">
  import type { Draft, Field, FieldValue } from '../../src-engine/games/editor';

  interface Props {
    fields: readonly Field[];
    values: Draft['values'];
    onset: (id: string, value: FieldValue) => void;
  }
  const { fields, values, onset }: Props = $props();

  const groups = $derived([...new Set(fields.map(({ group }) => group))]);
</script>

{#each groups as group (group)}
  <fieldset>
    <legend class="heading">{group}</legend>
    <div class="row wrap small">
      {#each fields.filter((field) => field.group === group) as field (field.id)}
        {@const value = values[field.id]}
        <label class={field.type === 'number' ? 'column' : 'row'}>
          {#if field.type === 'check'}
            <input
              type="checkbox"
              bind:checked={() => value === true, (isOn) => onset(field.id, isOn)}
            />{field.label}
          {:else if field.type === 'number'}
            {@const { min, max } = field}
            {field.label}
            <input
              type="number"
              {min}
              {max}
              value={value ?? min}
              oninput={({ currentTarget: { valueAsNumber: typed } }) =>
                Number.isNaN(typed) ||
                onset(field.id, Math.min(max, Math.max(min, Math.trunc(typed))))}
              onblur={({ currentTarget }) => (currentTarget.value = String(value ?? min))}
            />
          {:else}
            {field.label}
            <select
              bind:value={
                () => field.choices.find((choice) => choice === value) ?? field.choices[0],
                (choice) => onset(field.id, choice)
              }
            >
              {#each field.choices as choice (choice)}<option>{choice}</option>{/each}
            </select>
          {/if}
        </label>
      {/each}
    </div>
  </fieldset>
{/each}

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 var(--space-1);
  }
  label.row {
    gap: var(--space-1);
  }
  input[type='number'] {
    flex: none;
    width: 4.6em;
  }
</style>
