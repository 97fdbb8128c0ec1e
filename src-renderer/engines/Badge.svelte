<script lang="ts">
  const { colour, initial }: { colour: string; initial: string } = $props();
</script>

<span style:background={colour} aria-hidden="true">{initial}</span>

<style>
  span {
    flex: none;
    min-width: 18px;
    padding: 0 2px;
    border-radius: 9px;
    color: #fff;
    font-size: 11px;
    font-weight: 700;
    line-height: 18px;
    text-align: center;
  }
</style>
