<!-- @component What stands below an assessment's first screen. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Option } from '../controls/option';
  import Tabs from '../controls/Tabs.svelte';
  import TypeARow from '../upload/TypeARow.svelte';
  import ConfusionTab from '../views/tabs/ConfusionTab.svelte';
  import ConvergenceTab from '../views/tabs/ConvergenceTab.svelte';
  import LambdaTab from '../views/tabs/LambdaTab.svelte';
  import MetricsTab from '../views/tabs/MetricsTab.svelte';
  import NormsTab from '../views/tabs/NormsTab.svelte';
  import type { Assessing } from './assessing.svelte';
  import LearningCurve from './LearningCurve.svelte';
  import type { Selection } from './selection.svelte';

  interface Props {
    assessing: Assessing;
    selection: Selection;
    /** The four columns, unless they are already in view. */
    figures: Snippet | undefined;
    /** Called when something is picked here, whose rows are listed further up. */
    onpick: () => void;
  }

  const { assessing, selection, figures, onpick }: Props = $props();

  const session = $derived(assessing.session);
  const hasOneInput = $derived(
    session.dataset?.input_columns.length === 1 && session.dataset.is_slice,
  );
  const tabs: Option<string>[] = $derived(
    [
      {
        value: 'metrics',
        label: 'Metrics',
        hint: 'Every paired difference, further scores, and accuracy by leaf depth.',
      },
      {
        value: 'learning',
        label: 'Learning curve',
        hint: 'How accuracy grows with the training rows.',
      },
      { value: 'confusion', label: 'Confusion', hint: 'Which classes are taken for which.' },
      { value: 'lambda', label: 'Tuning', hint: 'What Tune tried and chose.' },
      !hasOneInput && {
        value: 'point',
        label: 'Try a row',
        hint: 'Each model’s scores for values that you type.',
      },
      figures && {
        value: 'regions',
        label: 'Columns',
        hint: 'A slice and a drawn taxonomy for each model, with its own settings.',
      },
      {
        value: 'convergence',
        label: 'Solver',
        hint: 'How the duality gap closed, and the models’ norms.',
      },
    ].filter((tab) => !!tab),
  );
  const wanted = $derived.by(() => {
    const { tab, enlarged, difference } = session.scene.view;
    if (tab === 'norms') return 'convergence';
    // A link that was made to show a column or a difference still does.
    return tab === 'nodes' && (enlarged ?? difference) !== undefined ? 'regions' : tab;
  });
  const tab = $derived((tabs.find(({ value }) => value === wanted) ?? tabs[0]).value);
</script>

<section class="card" aria-label="Details" aria-busy={session.throttled.behind}>
  <Tabs
    label="Details"
    value={tab}
    options={tabs}
    onchange={(value) => session.show({ tab: value })}
  >
    {#if tab === 'metrics'}
      <MetricsTab {session} {assessing} />
    {:else if tab === 'learning'}
      <LearningCurve {assessing} />
    {:else if tab === 'confusion'}
      <ConfusionTab
        {session}
        {assessing}
        {selection}
        onpick={(truth, predicted) => {
          selection.pickConfusion(truth, predicted);
          onpick();
        }}
      />
    {:else if tab === 'lambda'}
      <LambdaTab {session} />
    {:else if tab === 'point'}
      <TypeARow {session} />
    {:else if tab === 'regions'}
      {@render figures?.()}
    {:else}
      <ConvergenceTab {session} />
      <NormsTab {session} />
    {/if}
  </Tabs>
</section>
