<!-- @component The selected branch: its strongest words and its commonest confusions. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { untrack } from 'svelte';
  import Button from '../controls/Button.svelte';
  import { described } from '../controls/hint';
  import type { Term } from '../engine';
  import { Answer } from '../state/answer.svelte';
  import { ROOT } from '../state/graph';
  import { counted } from '../views/format';
  import { columnName } from '../views/names';
  import type { Assessing } from './assessing.svelte';
  import { followBranch } from './branch.svelte';
  import ModelPicker from './ModelPicker.svelte';
  import type { Selection } from './selection.svelte';
  import Terms from './Terms.svelte';
  import Weakest from './Weakest.svelte';

  const { assessing, selection }: { assessing: Assessing; selection: Selection } = $props();

  const session = $derived(assessing.session);
  const graph = $derived(session.graph);
  const node = $derived(selection.branch);
  const name = $derived(columnName(session.scene, selection.column));
  const answer = untrack(() => followBranch(assessing, selection));
  const report = $derived(answer.value);
  const strongest = new Answer<Term[]>(() => session).follow(() => {
    const [{ column }, asked] = [selection, node];
    return assessing.assessment && (() => session.engine.ask(column, 'strongest', column, asked));
  });
</script>

<section class="stack" aria-label="Selected branch">
  <div><ModelPicker {assessing} {selection} /></div>
  <header class="row">
    <h2>{node === ROOT ? 'All classes' : graph.fullName(node)}</h2>
    {#if node !== ROOT}
      <Button
        kind="quiet"
        icon={Pencil}
        label="Edit {graph.names[node]}"
        hint="Rename, move or delete it."
        onclick={() => session.pointing.select(node)}
      />
    {/if}
  </header>
  {#if report}
    {#if !assessing.isVerdict}<Weakest {assessing} {selection} {report} />{/if}
    {#if strongest.value?.length}
      <div>
        <h3>Strongest for {name}:</h3>
        <Terms terms={strongest.value} />
      </div>
    {:else if node !== ROOT}
      <p class="caption">{name} has no weights of its own at this node.</p>
    {/if}
    {#if report.confusions.length > 0}
      <div>
        <h3>
          {#if session.dataset?.multi_label}Rows in which {name} misses one label and adds another:{:else}Most
            often confused by {name}:{/if}
        </h3>
        {#each report.confusions as { truth, predicted, rows } (`${truth} ${predicted}`)}
          {#snippet pair()}
            <span>{graph.shortNames[truth]} → {graph.shortNames[predicted]}</span>
            <span class="caption number">{counted(rows, 'row')}</span>
          {/snippet}
          {#if assessing.isVerdict}
            <button
              type="button"
              class="confusion"
              data-hint="List these rows."
              {...described('List these rows.')}
              onclick={() => selection.pickConfusion(truth, predicted)}
            >
              {@render pair()}
            </button>
          {:else}
            <p class="confusion">{@render pair()}</p>
          {/if}
        {/each}
      </div>
    {/if}
  {:else}
    <p class="caption">
      {answer.error ?? 'Once the models are tested, this shows where they go wrong.'}
    </p>
  {/if}
</section>

<style>
  section {
    gap: 0.45rem;
    padding: 0.15rem;
    overflow: hidden auto;
    overflow-wrap: anywhere;
  }
  h2 {
    flex: 1;
    font-size: var(--text-large);
  }
  h3 {
    color: var(--ink-faint);
    font-size: var(--text-small);
    font-weight: 400;
  }
  .confusion {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    width: 100%;
    min-height: 1.5rem;
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
  }
  button.confusion:hover {
    background: var(--page);
  }
</style>
