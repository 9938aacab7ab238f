<!-- @component The import view before it has any file. -->
<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import ListTree from '@lucide/svelte/icons/list-tree';
  import Button from '../controls/Button.svelte';
  import AddFiles from './AddFiles.svelte';
  import Examples from './Examples.svelte';

  interface Props {
    onfiles: (files: File[]) => void;
    ontext: (text: string) => void;
    ontype: () => void;
  }

  const { onfiles, ontext, ontype }: Props = $props();
</script>

<div class="target stack">
  <span class="icon"><Upload size="1.75rem" /></span>
  <p class="lead">Drop labelled rows, a taxonomy, or both</p>
  <div class="row">
    <AddFiles prominent action="Choose files" {onfiles} {ontext} />
    <Button
      icon={ListTree}
      hint="See α and the borders follow an outline as you type it."
      onclick={ontype}
    >
      Type a taxonomy
    </Button>
  </div>
  <dl class="caption">
    <dt>Rows</dt>
    <dd>
      CSV, TSV, Excel, Parquet, JSON, LIBSVM, fastText or ARFF, with a test file if you have one
    </dd>
    <dt>Taxonomy</dt>
    <dd>paths, levels, edges, codes, an outline, JSON, YAML, SKOS, Newick or OBO</dd>
    <dt>Saved</dt>
    <dd>a scene file or a model file from Export</dd>
  </dl>
</div>
<Examples {onfiles} />

<style>
  .target {
    padding: 1.5rem 1rem;
    border: 1.5px dashed var(--line-strong);
    border-radius: var(--radius-large);
    text-align: center;
  }

  .icon {
    height: 1.75rem;
    color: var(--accent);
  }

  .lead {
    font-size: var(--text-large);
    font-weight: 600;
  }

  .row {
    justify-content: center;
  }

  dl {
    display: grid;
    grid-template-columns: auto auto;
    justify-content: center;
    gap: 0.15rem 0.6rem;
    text-align: left;
  }

  dt {
    color: var(--ink-soft);
    font-weight: 600;
    text-align: right;
  }
</style>
