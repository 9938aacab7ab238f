<!-- @component The files as they were understood: columns, taxonomy and repairs. -->
<script lang="ts">
  import Disclosure from '../controls/Disclosure.svelte';
  import Scroller from '../controls/Scroller.svelte';
  import type { DataReport, TaxonomyReport } from '../files';
  import { counted } from '../views/format';
  import BranchList from './BranchList.svelte';
  import { withRole } from './choices';
  import ColumnTable from './ColumnTable.svelte';
  import type { Importer } from './importer.svelte';
  import MergeOptions from './MergeOptions.svelte';
  import NoteList from './NoteList.svelte';
  import ReadingOptions from './ReadingOptions.svelte';
  import ReadingSummary from './ReadingSummary.svelte';

  const { importer }: { importer: Importer } = $props();

  const OPEN_LINES = 36;

  const report = $derived(importer.result?.report);
  const branches = $derived(importer.result?.branches ?? []);

  function shape({ dag, nodes, leaves, least_depth, depth, form }: TaxonomyReport): string {
    const depths = least_depth === depth ? depth : `${least_depth}–${depth}`;
    return `A ${dag ? 'DAG' : 'tree'} of ${counted(nodes, 'node')} with ${counted(leaves, 'leaf', 'leaves')} at depth ${depths}, read from ${form}.`;
  }

  function size({
    rows,
    test_rows,
    features,
    classes,
    multi_label,
    preparation,
  }: DataReport): string {
    const test = test_rows === undefined ? '' : ` and ${counted(test_rows, 'test row')}`;
    const labels = multi_label ? ', several to a row' : '';
    return `${counted(rows, 'row')}${test} in ${counted(classes, 'class', 'classes')}${labels}. ${counted(features, 'feature')}: ${preparation}.`;
  }
</script>

{#if report?.summary && !importer.problem}
  <ReadingSummary summary={report.summary} onchoose={(choice) => importer.choose(choice)} />
{/if}

<div
  class={['preview', { stale: importer.busy, even: !importer.fileSet.data }]}
  aria-busy={importer.busy}
>
  <div class="stack">
    {#if report && report.columns.length > 0}
      {const { columns } = $derived(report)}
      <div>
        <h3>Rows <span class="caption">{report.format}</span></h3>
        <p data-size>{report.data ? size(report.data) : 'Say what each column is for.'}</p>
      </div>
      <ColumnTable
        {columns}
        onpick={(name, pick) =>
          importer.change({ options: withRole(importer.reading.options, columns, name, pick) })}
      />
    {:else if branches.length > 0}
      <div>
        <h3>No rows yet</h3>
        <p>
          A taxonomy alone is enough to see its α under each rule, and to generate data on it. Or
          add a file of rows that are labelled with its nodes.
        </p>
      </div>
    {/if}
    {#if report && report.notes.length > 0}
      <h3>Repairs and decisions</h3>
      <NoteList notes={report.notes} />
    {/if}
    <Disclosure title="Reading options"><ReadingOptions {importer} /></Disclosure>
  </div>

  {#if report?.taxonomy}
    <div class="stack">
      <div>
        <h3>Taxonomy</h3>
        <p data-shape>{shape(report.taxonomy)}</p>
      </div>
      {#if importer.fileSet.data}<MergeOptions {importer} depth={report.taxonomy.depth} />{/if}
      {#if branches.length > 0}
        <div class="tree card">
          <Scroller label="The taxonomy as understood">
            <p class="heading caption">
              <span class="truncate">{branches[0].name}</span>{#if branches[0].rows > 0}<span>
                  Rows
                </span>{/if}
            </p>
            {#key branches}<BranchList {branches} parent={branches[0]} room={OPEN_LINES} />{/key}
          </Scroller>
        </div>
      {/if}
    </div>
  {/if}
</div>

<style>
  .preview {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 19rem;
    gap: 1.5rem;
    transition: opacity var(--quick) 300ms;
  }

  .even {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  .preview > :only-child {
    grid-column: 1 / -1;
  }

  .stale {
    opacity: 0.6;
  }

  h3 {
    font-size: var(--text-large);
  }

  h3 .caption {
    margin-left: 0.25rem;
    font-weight: 400;
  }

  .tree {
    overflow: hidden;
  }

  .tree > :global(div) {
    max-height: 24rem;
    padding: 0.5rem 0.75rem;
  }

  .heading {
    display: flex;
    justify-content: space-between;
  }

  @media (width < 52rem) {
    .preview {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
