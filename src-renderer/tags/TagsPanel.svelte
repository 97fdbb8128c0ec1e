<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { isSetupTag, type Tags } from '../../src-engine/records/tags';
  import type { OpenGame } from '../state/open-game.svelte';
  import IconButton from '../widgets/IconButton.svelte';

  const { open }: { open: OpenGame } = $props();

  const tags = $derived(open.record.tags);
  let newName = $state('');
  const isNewNameFree = $derived(
    /^[A-Za-z]\w{0,63}$/.test(newName) &&
      !isSetupTag(newName) &&
      !tags.some(([name]) => name.toLowerCase() === newName.toLowerCase()),
  );

  function setTags(changed: Tags, group?: string): void {
    open.edit(({ record, path }) => ({ record: { ...record, tags: changed }, path }), group);
  }

  function setValue(index: number, value: string): void {
    setTags(
      tags.map((tag, at) => (at === index ? [tag[0], value] : tag)),
      `tag ${index}`,
    );
  }

  function add(event: SubmitEvent): void {
    event.preventDefault();
    setTags([...tags, [newName, '']]);
    newName = '';
  }
</script>

<div class="grow scroll padded stack">
  <div class="form">
    {#each tags as [name, value], index (index)}
      <label for="tag-{index}"><span class="muted clip">{name}</span></label>
      <div class="row">
        <input
          id="tag-{index}"
          class="grow"
          readonly={isSetupTag(name)}
          bind:value={() => value, (text) => setValue(index, text)}
        />
        <IconButton
          icon={X}
          label="Remove {name}"
          compact
          disabled={isSetupTag(name) || name === 'Result'}
          onclick={() => setTags(tags.filter((_, at) => at !== index))}
        />
      </div>
    {/each}
  </div>
  <form class="row" onsubmit={add}>
    <input
      class="grow"
      aria-label="New tag"
      placeholder="Another tag, such as Annotator"
      bind:value={newName}
    />
    <button class="button" disabled={!isNewNameFree}>Add tag</button>
  </form>
</div>
