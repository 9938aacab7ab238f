<!-- @component The files at hand, each with what it is taken for. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../controls/Button.svelte';
  import type { Option } from '../controls/option';
  import Select from '../controls/Select.svelte';
  import type { Slot } from '../files';
  import { SLOTS, swapped, type Slots } from './slots';

  const { slots, onchange }: { slots: Slots; onchange: (slots: Slots) => void } = $props();

  const USES: Option<Slot>[] = [
    {
      value: 'data',
      label: 'Rows to train on',
      hint: 'Labelled rows, which the models learn from.',
    },
    { value: 'taxonomy', label: 'Taxonomy', hint: 'The tree or DAG that the labels refer to.' },
    { value: 'test', label: 'Test rows', hint: 'Rows that only measure the models.' },
  ];
</script>

{#each SLOTS as slot (slot)}
  {@const file = slots[slot]}
  {#if file}
    <div class="file" data-slot={slot}>
      <Select
        inline
        label={file.name}
        value={slot}
        options={USES}
        onchange={(to) => onchange(swapped(slots, slot, to))}
      />
      <Button
        kind="quiet"
        icon={X}
        label="Remove {file.name}"
        hint="Read the other files without it."
        onclick={() => onchange({ ...slots, [slot]: undefined })}
      />
    </div>
  {/if}
{/each}

<style>
  .file {
    display: flex;
    align-items: center;
    max-width: 100%;
    padding: 0.25rem 0.25rem 0.25rem 0.65rem;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  .file > :global(:first-child) {
    min-width: 0;
  }

  .file :global(label) {
    min-width: 0;
    max-width: 15rem;
    overflow: hidden;
    color: var(--ink);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
