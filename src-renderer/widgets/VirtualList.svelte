<script lang="ts">
  // Virtual list libraries keep a size for every row and stop at the browser's tallest element.
  import { untrack, type Snippet } from 'svelte';
  import { scrollScale, virtualWindow } from './virtual-window';

  interface Props {
    label: string;
    count: number;
    rowHeight: number;
    /** A row to scroll into view whenever it changes. */
    reveal?: number;
    row: Snippet<[number]>;
  }
  const { label, count, rowHeight, reveal, row }: Props = $props();

  let viewHeight = $state(0);
  let scrollTop = $state(0);
  const shown = $derived(virtualWindow(count, rowHeight, viewHeight, scrollTop));
  const revealed = $derived(
    reveal !== undefined && reveal < count && viewHeight > 0 ? reveal : undefined,
  );

  function followReveal(list: HTMLElement): void {
    if (revealed === undefined) return;
    const top = revealed * rowHeight;
    untrack(() => {
      const scale = scrollScale(count, rowHeight, viewHeight);
      list.scrollTop = Math.min(
        top / scale,
        Math.max(list.scrollTop, (top + rowHeight - viewHeight) / scale),
      );
    });
  }
</script>

<div
  class="grow scroll view"
  bind:clientHeight={viewHeight}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  {@attach followReveal}
>
  <ul aria-label={label} style:height="{shown.height}px">
    {#each Array.from({ length: shown.count }, (_, offset) => shown.first + offset) as index (index)}
      <li
        aria-posinset={index + 1}
        aria-setsize={count}
        style:height="{rowHeight}px"
        style:top="{shown.top + (index - shown.first) * rowHeight}px"
      >
        {@render row(index)}
      </li>
    {/each}
  </ul>
</div>

<style>
  .view {
    border-top: 1px solid var(--border);
    overflow-anchor: none;
  }
  ul {
    position: relative;
    overflow: clip;
  }
  li {
    position: absolute;
    width: 100%;
  }
</style>
