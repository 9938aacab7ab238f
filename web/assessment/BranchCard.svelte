<!-- @component The selected branch: its weakest part, its maps, its strongest words and its confusions. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Button from '../controls/Button.svelte';
  import { described } from '../controls/hint';
  import type { BranchReport, Term } from '../engine';
  import { Answer } from '../state/answer.svelte';
  import { ROOT } from '../state/graph';
  import { count, counted, percent } from '../views/format';
  import { columnName } from '../views/names';
  import type { Assessing } from './assessing.svelte';
  import BranchMaps from './BranchMaps.svelte';
  import type { Selection } from './selection.svelte';
  import Terms from './Terms.svelte';

  interface Props {
    assessing: Assessing;
    selection: Selection;
    titled: boolean;
  }

  const { assessing, selection, titled }: Props = $props();

  const session = $derived(assessing.session);
  const graph = $derived(session.graph);
  const node = $derived(selection.branch);
  const name = $derived(columnName(session.scene, selection.column));
  const scores = $derived(assessing.assessment?.nodes[selection.model]);
  const unit = $derived(session.dataset?.multi_label ? 'label' : 'row');

  const answer = new Answer<BranchReport & { node: number; strongest: Term[] }>(
    () => session,
  ).follow(() => {
    const [{ model, column }, asked] = [selection, node];
    if (!assessing.assessment) return undefined;
    return async () => {
      const [branch, strongest] = await Promise.all([
        session.engine.ask(0, 'branch', model, asked),
        session.engine.ask(column, 'strongest', column, asked),
      ]);
      return { ...branch, strongest, node: asked };
    };
  });
  const report = $derived(answer.value);
</script>

{#if titled}<header class="row">
    <h2 class="truncate" title={graph.fullName(node)}>
      {node === ROOT ? 'All classes' : graph.fullName(node)}
    </h2>
    {#if node !== ROOT}
      <Button
        kind="quiet"
        icon={Pencil}
        label="Edit {graph.names[node]}"
        hint="Rename, move or delete it."
        onclick={() => session.pointing.select(node)}
      />
    {/if}
  </header>{/if}
{#if scores && report}
  <p aria-busy={report.node !== node} data-branch>
    {#if node !== ROOT && scores.rows[node] > 0}
      {name} gets {count(scores.right[node])} of {counted(scores.rows[node], `tested ${unit}`)} right.
      {#if scores.predicted[node] > 0}Precision {percent(
          scores.right[node] / scores.predicted[node],
        )}.{/if}
    {:else if node !== ROOT}
      No tested row belongs here.
    {/if}
    {#if report.weakest !== undefined}
      {@const { weakest } = report}
      {#if assessing.isProvisional}So far:{/if}
      {@const among = report.has_weaker_but_small ? ' with five rows or more' : ''}
      {node === ROOT
        ? `At the top, ${name}’s weakest branch${among} is`
        : `Weakest within it${among}:`}
      <button
        type="button"
        class="link"
        {...described('Look into this branch.')}
        onclick={() => selection.pickBranch(weakest)}
      >
        {graph.names[weakest]}
      </button>, at {percent(scores.right[weakest] / scores.rows[weakest])} of {counted(
        scores.rows[weakest],
        unit,
      )}.
    {/if}
  </p>
  <BranchMaps {assessing} {selection} node={report.node} suggested={report.three_branches} />
  {#if report.strongest.length > 0}
    <div>
      <h3>Strongest for {name}:</h3>
      <Terms terms={report.strongest} />
    </div>
  {:else if node !== ROOT}
    <p class="caption">{name} has no weights of its own at this node.</p>
  {/if}
  {#if report.confusions.length > 0}
    <div>
      <h3>Most often confused:</h3>
      {#each report.confusions as { truth, predicted, rows } (`${truth} ${predicted}`)}
        <button
          type="button"
          class="confusion"
          data-hint="List these rows."
          {...described('List these rows.')}
          onclick={() => selection.pickConfusion(truth, predicted)}
        >
          <span class="truncate">{graph.names[truth]} → {graph.names[predicted]}</span>
          <span class="caption number">{counted(rows, 'row')}</span>
        </button>
      {/each}
    </div>
  {/if}
{:else}
  <p class="caption">
    {answer.error ?? 'Once the models are tested, this shows where they go wrong.'}
  </p>
{/if}

<style>
  button {
    padding: 0;
    border: 0;
    background: none;
  }
  .link {
    color: var(--accent);
    font-weight: 600;
    text-decoration: underline;
    text-underline-offset: 0.15em;
  }
  .confusion {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    width: 100%;
    min-height: 1.5rem;
    border-radius: var(--radius);
  }
  .confusion:hover {
    background: var(--page);
  }
</style>
