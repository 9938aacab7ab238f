<script lang="ts">
  import ModelPicker from '../../assessment/ModelPicker.svelte';
  import type { Assessing } from '../../assessment/assessing.svelte';
  import type { Selection } from '../../assessment/selection.svelte';
  import Notice from '../../controls/Notice.svelte';
  import { Answer } from '../../state/answer.svelte';
  import type { LeafCell } from './confusion';
  import ConfusionMatrix from './ConfusionMatrix.svelte';

  const { assessing, selection }: { assessing: Assessing; selection: Selection } = $props();

  const session = $derived(assessing.session);
  const onpick = $derived(
    assessing.isVerdict
      ? (truth: number, predicted: number) => selection.pickConfusion(truth, predicted)
      : undefined,
  );
  const cells = new Answer<LeafCell[]>(() => session).follow(() => {
    const { model } = selection;
    return assessing.assessment && (() => session.engine.ask(0, 'confusion', model));
  });
</script>

<div class="row" aria-busy={assessing.fits !== undefined && !assessing.error && !cells.value}>
  <ModelPicker {assessing} {selection} />
  <p class="caption">
    Tested rows by true and predicted class. Open a group to see inside it; while it is closed, a
    mistake within it counts as right.
    {#if session.dataset?.multi_label}
      Each true label counts once. A missed one is shared evenly among the labels predicted in its
      place, which is why counts can be fractions, and lower than the counts of rows under Branches.
    {/if}
    {#if onpick}Pick a cell to list its rows.{/if}
  </p>
</div>
{#if cells.value}
  <ConfusionMatrix {session} cells={cells.value} {onpick} />
{:else if cells.error}
  <Notice kind="warning">{cells.error}</Notice>
{:else}
  <p>The matrix needs finished models and test rows.</p>
{/if}
