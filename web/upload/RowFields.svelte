<!-- @component A field for each column that a model reads. -->
<script lang="ts">
  import Field from '../controls/Field.svelte';
  import Pager from './Pager.svelte';

  interface Props {
    names: string[];
    /** One for each name. */
    values: string[];
    oninput: (values: string[]) => void;
  }

  const { names, values, oninput }: Props = $props();

  const PAGE = 24;

  let first = $state(0);

  const start = $derived(first < names.length ? first : 0);
  const isSingle = $derived(names.length === 1);

  /** A whole row, copied from a spreadsheet or a CSV file, fills every field. */
  function spread(event: ClipboardEvent): void {
    const line = event.clipboardData?.getData('text').replace(/[\r\n]+$/, '') ?? '';
    const cells = ['\t', ';', ',']
      .map((mark) => line.split(mark))
      .find(({ length }) => length === names.length);
    if (!cells || isSingle) return;
    event.preventDefault();
    oninput(cells);
  }
</script>

<div class={['fields', { single: isSingle }]}>
  {#each names.slice(start, start + PAGE) as name, offset (start + offset)}
    <Field label={name}>
      {#snippet children(attributes)}
        <input
          {...attributes}
          type="text"
          autocomplete="off"
          value={values[start + offset]}
          onpaste={spread}
          oninput={({ currentTarget }) => oninput(values.with(start + offset, currentTarget.value))}
        />
      {/snippet}
    </Field>
  {/each}
</div>
<Pager first={start} size={PAGE} total={names.length} onchange={(next) => (first = next)} />
{#if !isSingle}
  <p class="caption">
    A blank counts as missing. Paste a whole row into any field to fill them all.
  </p>
{/if}

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr));
    gap: 0.5rem 0.75rem;
  }

  .single {
    grid-template-columns: minmax(0, 40rem);
  }

  .fields :global(label) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  input {
    width: 100%;
  }
</style>
