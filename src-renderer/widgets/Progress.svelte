<script lang="ts">
  const { value, oncancel }: { value: number; oncancel: () => void } = $props();
</script>

<progress class="grow" aria-label="Progress" {value}></progress>
<span class="small figures">{Math.floor(value * 100)}%</span>
<button class="button" onclick={oncancel}>Cancel</button>
