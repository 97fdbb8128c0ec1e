<script lang="ts">
  const MINUTES = [0.25, 0.5, 1, 2, 3, 5, 10, 15, 20, 30, 45, 60, 90, 120];
  const INCREMENTS = [0, 1, 2, 3, 5, 10, 15, 20, 30, 60];

  let {
    label,
    minutes = $bindable(),
    increment = $bindable(),
  }: { label: string; minutes: number; increment: number } = $props();
</script>

<span>{label}</span>
<div class="row">
  <select class="grow" aria-label={label} bind:value={minutes}>
    <option value={0}>No clock</option>
    {#each MINUTES as each (each)}<option value={each}>
        {each < 1 ? `${each * 60} s` : `${each} min`}
      </option>{/each}
  </select>
  <select
    class="grow"
    aria-label="Increment on {label.toLowerCase()}"
    disabled={minutes === 0}
    bind:value={increment}
  >
    {#each INCREMENTS as each (each)}<option value={each}>+ {each} s a move</option>{/each}
  </select>
</div>
