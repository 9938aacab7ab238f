<script lang="ts">
  import { untrack } from 'svelte';
  import { Assessing } from '../../assessment/assessing.svelte';
  import Differences from '../../assessment/Differences.svelte';
  import type { Metrics } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { counted, decimal, percent } from '../format';
  import ModelTable, { type Row } from './ModelTable.svelte';
  import SideBySide from './SideBySide.svelte';

  const { session, assessing: given }: { session: Session; assessing?: Assessing } = $props();

  const assessing = untrack(() => given ?? new Assessing(session, () => 'figures'));
  const verdict = $derived(assessing.assessment?.verdict);

  const metricsOf = (column: number): Metrics | undefined =>
    assessing.assessment?.metrics[assessing.columns.indexOf(column)];
  const share = (key: Exclude<keyof Metrics, 'by_depth'>, name: string, hint: string): Row => ({
    name,
    hint,
    cell: (column) => percent(metricsOf(column)?.[key]),
  });

  const isSet = $derived(session.dataset?.multi_label);
  const any = $derived(session.columns.map(metricsOf).find(Boolean));
  const rows: Row[] = $derived([
    ...(isSet
      ? [
          share('accuracy', 'Overlap', 'labels in both sets, over labels in either'),
          share('exact_match', 'Exact match', 'rows with the whole set right'),
        ]
      : [share('accuracy', 'Accuracy', 'rows with the right leaf')]),
    share('micro_f1', 'Micro F1', 'every label counts the same'),
    share('macro_f1', 'Macro F1', 'every class counts the same'),
    share('hierarchical_precision', 'Hierarchical precision', 'predicted nodes that are right'),
    share('hierarchical_recall', 'Hierarchical recall', 'true nodes that are found'),
    share('hierarchical_f1', 'Hierarchical F1', 'the harmonic mean of those two'),
    {
      name: 'Mean tree distance',
      hint: 'steps from the prediction to the truth; lower is better',
      cell: (column) => decimal(metricsOf(column)?.mean_tree_distance),
    },
    ...(any?.by_depth ?? []).map(({ depth, rows }, rank) => ({
      name: `${isSet ? 'Recall' : 'Accuracy'} at leaf depth ${depth}`,
      hint: isSet ? `found among ${counted(rows, 'true label')}` : counted(rows, 'row'),
      cell: (column: number) => percent(metricsOf(column)?.by_depth[rank]?.accuracy),
    })),
  ]);
</script>

<div class="stack" aria-busy={assessing.fits !== undefined && !assessing.isDone}>
  {#if verdict}
    {#if !assessing.isVerdict}<p data-verdict>
        {verdict.sentence} <span class="caption">{verdict.method}</span>
      </p>{/if}
    <SideBySide>
      <ModelTable {session} label="On the tested rows" {rows} />
      {#if verdict.leads.length > 0}<Differences {assessing} />{/if}
    </SideBySide>
  {:else}
    <p>Metrics need finished models and test rows.</p>
  {/if}
</div>
