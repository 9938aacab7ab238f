<!-- @component How the picked model does on a branch, and where in it it is weakest. -->
<script lang="ts">
  import { described } from '../controls/hint';
  import type { BranchReport } from '../engine';
  import { ROOT } from '../state/graph';
  import { count, counted, percent } from '../views/format';
  import { columnName } from '../views/names';
  import type { Assessing } from './assessing.svelte';
  import type { Selection } from './selection.svelte';

  interface Props {
    assessing: Assessing;
    selection: Selection;
    report: BranchReport & { node: number };
  }

  const { assessing, selection, report }: Props = $props();

  const session = $derived(assessing.session);
  const { node, weakest } = $derived(report);
  const name = $derived(columnName(session.scene, selection.column));
  const scores = $derived(assessing.assessment?.nodes[selection.model]);
  const unit = $derived(session.dataset?.multi_label ? 'label' : 'row');
</script>

{#if scores}
  <p aria-busy={node !== selection.branch} data-branch>
    {#if node !== ROOT && scores.rows[node] > 0}
      {name} gets {count(scores.right[node])} of {counted(scores.rows[node], `tested ${unit}`)} right.
      {#if scores.predicted[node] > 0}Precision {percent(
          scores.right[node] / scores.predicted[node],
        )}.{/if}
    {:else if node !== ROOT}
      No tested row belongs here.
    {/if}
    {#if weakest !== undefined}
      {#if assessing.isProvisional}So far:{/if}
      {const among = $derived(report.has_weaker_but_small ? ' with five rows or more' : '')}
      {node === ROOT
        ? `At the top, ${name}’s weakest branch${among} is`
        : `Weakest within it${among}:`}
      <button
        type="button"
        class="link"
        {...described('Look into this branch.')}
        onclick={() => selection.pickBranch(weakest)}
      >
        {session.graph.shortNames[weakest]}
      </button>, at
      {percent(scores.right[weakest] / scores.rows[weakest])} of {counted(
        scores.rows[weakest],
        unit,
      )}.
    {/if}
  </p>
{/if}
