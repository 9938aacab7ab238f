<!-- @component Overrides for what the reader works out by itself. -->
<script lang="ts">
  import Field from '../controls/Field.svelte';
  import type { Option } from '../controls/option';
  import Select from '../controls/Select.svelte';
  import Toggle from '../controls/Toggle.svelte';
  import type { Reading } from '../files';
  import type { Importer } from './importer.svelte';

  const { importer }: { importer: Importer } = $props();

  const { options, settings } = $derived(importer.reading);

  function set(change: Reading['options']): void {
    importer.change({ options: { ...options, ...change } });
  }

  /** Whether a note tells of a decision that the option changes. */
  function isAdvised(option: keyof Reading['options']): boolean {
    return importer.result?.report.notes.some((note) => note.option === option) ?? false;
  }

  function prepare(change: Reading['settings']): void {
    importer.change({ settings: { ...settings, ...change } });
  }

  /** The choices, after one that leaves the option unset. */
  function among<const Value extends string>(
    labels: Record<Value, string>,
    unset: string = 'Work it out',
  ): Option<Value | undefined>[] {
    const values = Object.keys(labels) as Value[];
    return [
      { value: undefined, label: unset },
      ...values.map((value) => ({ value, label: labels[value] })),
    ];
  }

  const FORMS = among({
    paths: 'Path lines',
    levels: 'Level columns',
    'parent-child': 'Edges: parent, child',
    'child-parent': 'Edges: child, parent',
    'id-parent': 'Ids and parents',
    children: 'A parent, then its children',
    codes: 'Codes that extend their parent’s',
    outline: 'Indented outline',
    json: 'JSON',
    yaml: 'YAML',
    newick: 'Newick',
    obo: 'OBO',
  });
  const DELIMITERS = among<string>({
    ',': 'Comma',
    ';': 'Semicolon',
    tab: 'Tab',
    '|': 'Bar',
    space: 'Spaces',
  });
  const SHEETS = [
    ['sheet', 'Sheet', 'The part of the file that holds the rows.'],
    ['taxonomy_sheet', 'Taxonomy sheet', 'The part of the file that holds the taxonomy.'],
    ['names_sheet', 'Sheet of names', 'The part of the file that holds the names.'],
  ] as const;
  type Typed = 'encoding' | 'path_separator' | 'label_separator' | (typeof SHEETS)[number][0];
  const SHARES = [
    { value: undefined, label: 'All, in turn' },
    ...[0.1, 0.25, 0.5].map((value) => ({ value, label: `${100 * value}%, once` })),
    { value: 0, label: 'None' },
  ];
</script>

{#snippet typed(label: string, hint: string, option: Typed)}
  <Field {label} {hint}>
    {#snippet children(attributes)}
      <input
        {...attributes}
        type="text"
        placeholder="Work it out"
        value={options[option] ?? ''}
        onchange={({ currentTarget }) =>
          set({
            [option]:
              currentTarget.value.trim() ||
              (option.endsWith('separator') && currentTarget.value) ||
              undefined,
          })}
      />
    {/snippet}
  </Field>
{/snippet}

<div class="options">
  {#if importer.fileSet.taxonomy}
    <Select
      label="Taxonomy form"
      hint="How the taxonomy file is written."
      value={options.taxonomy_format}
      options={FORMS}
      onchange={(taxonomy_format) => set({ taxonomy_format })}
    />
  {/if}
  {@render typed(
    'Path separator',
    'What parts the names in a path: any text, or “none”.',
    'path_separator',
  )}
  <Select
    label="Header"
    hint="Whether the first row names the columns."
    value={options.header}
    options={among({ yes: 'Yes', no: 'No' })}
    onchange={(header) => set({ header })}
  />
  <Select
    label="Delimiter"
    hint="What separates the fields of a row."
    value={options.delimiter}
    options={DELIMITERS}
    onchange={(delimiter) => set({ delimiter })}
  />
  {@render typed('Encoding', 'For files that are not Unicode: windows-1251, gbk…', 'encoding')}
  {#each SHEETS as [option, label, hint] (option)}
    {#if options[option] || isAdvised(option)}{@render typed(label, hint, option)}{/if}
  {/each}
  {#if importer.fileSet.data}
    {@render typed(
      'Label separator',
      'What parts several labels in a cell: any text, “space” or “none”.',
      'label_separator',
    )}
    {#if options.dates ?? isAdvised('dates')}
      <Select
        label="Dates"
        hint="How 01/02/2024 is read."
        value={options.dates}
        options={among({ 'day-first': 'Day first', 'month-first': 'Month first' })}
        onchange={(dates) => set({ dates })}
      />
    {/if}
    <Select
      label="Decimal mark"
      hint="How fractions are written."
      value={options.decimal}
      options={among({ point: 'Point: 1.5', comma: 'Comma: 1,5' })}
      onchange={(decimal) => set({ decimal })}
    />
    <Select
      label="Numbers"
      hint="Standardizing gives every column an equal say."
      value={settings.scaling}
      options={among({ none: 'As given' }, 'Standardized')}
      onchange={(scaling) => prepare({ scaling })}
    />
    <Select
      label="Words and counts"
      hint="Both weightings favour rare words."
      value={settings.weighting}
      options={among({ bm25: 'BM25', none: 'As given' }, 'tf-idf')}
      onchange={(weighting) => prepare({ weighting })}
    />
    {#if !importer.fileSet.test}
      <Select
        label="Rows held out"
        hint="They test models that were not trained on them. One split is quicker than cross-validation."
        value={settings.test_fraction}
        options={SHARES}
        onchange={(test_fraction) => prepare({ test_fraction })}
      />
    {/if}
    <Toggle
      label="Keep leaves without rows"
      hint="Otherwise they are pruned."
      checked={options.keep_empty_leaves ?? false}
      onchange={(keep_empty_leaves) => set({ keep_empty_leaves })}
    />
    {#if importer.result?.report.format === 'LIBSVM'}
      <Toggle
        label="Always keep feature 0"
        hint="Otherwise it is left out if it numbers the rows."
        checked={options.feature?.includes('0') ?? false}
        onchange={(keeps) => set({ feature: keeps ? ['0'] : [] })}
      />
    {/if}
    <Toggle
      label="Skip unknown labels"
      hint="Drop rows whose label the taxonomy lacks."
      checked={options.skip_unknown_labels ?? false}
      onchange={(skip_unknown_labels) => set({ skip_unknown_labels })}
    />
  {/if}
  {#if options.na_is_class || isAdvised('na_is_class')}
    <Toggle
      label="NA is a class"
      hint="Otherwise NA, None and the like mean no label."
      checked={options.na_is_class ?? false}
      onchange={(na_is_class) => set({ na_is_class })}
    />
  {/if}
</div>

<style>
  .options {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
    align-items: start;
    gap: 0.75rem 1.25rem;
  }

  input {
    width: 100%;
  }
</style>
