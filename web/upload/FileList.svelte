<!-- @component The files at hand, each with what it is taken for. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../controls/Button.svelte';
  import type { Option } from '../controls/option';
  import Select from '../controls/Select.svelte';
  import type { FileRole } from '../files';
  import { FILE_ROLES, swapped, type FileSet } from './fileSet';

  const { fileSet, onchange }: { fileSet: FileSet; onchange: (fileSet: FileSet) => void } =
    $props();

  const USES: Option<FileRole>[] = [
    {
      value: 'data',
      label: 'Rows to train on',
      hint: 'Labelled rows, which the models learn from.',
    },
    { value: 'taxonomy', label: 'Taxonomy', hint: 'The tree or DAG that the labels refer to.' },
    { value: 'test', label: 'Test rows', hint: 'Rows that only measure the models.' },
    { value: 'names', label: 'Names for ids', hint: 'What the taxonomy’s ids are called.' },
  ];
</script>

{#each FILE_ROLES as role (role)}
  {const file = $derived(fileSet[role])}
  {#if file}
    <div class="file" data-file-role={role}>
      <Select
        inline
        label={file.name}
        value={role}
        options={USES}
        onchange={(to) => onchange(swapped(fileSet, role, to))}
      />
      <Button
        kind="quiet"
        icon={X}
        label="Remove {file.name}"
        hint="Read the other files without it."
        onclick={() => onchange({ ...fileSet, [role]: undefined })}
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
