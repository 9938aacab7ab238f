<script lang="ts">
  import Notice from '../../controls/Notice.svelte';
  import Segmented from '../../controls/Segmented.svelte';
  import { Answer } from '../../state/answer.svelte';
  import type { Session } from '../../state/session.svelte';
  import { columnName } from '../names';
  import type { LeafCell } from './confusion';
  import ConfusionMatrix from './ConfusionMatrix.svelte';

  const { session }: { session: Session } = $props();

  let wanted = $state<number>();
  const column = $derived(session.columns.find((other) => other === wanted) ?? session.columns[0]);
  const hasTest = $derived(session.snapshots[column]?.fit?.test !== undefined);
  const cells = new Answer<LeafCell[]>(() => session).follow(() => {
    const asked = column;
    return hasTest ? () => session.engine.confusion(asked) : undefined;
  });
</script>

<div class="row">
  <Segmented
    label="Model"
    value={column}
    options={session.columns.map((value) => ({
      value,
      label: columnName(session.scene, value),
      hint: 'Count this model’s predictions.',
    }))}
    onchange={(value) => (wanted = value)}
  />
  <p class="caption">
    Test rows by true and predicted class. Open a group to see inside it; while it is closed, a
    mistake within it counts as right.
  </p>
</div>
{#if cells.value}
  <ConfusionMatrix {session} cells={cells.value} />
{:else if cells.error}
  <Notice kind="warning">{cells.error}</Notice>
{:else if !hasTest}
  <p>The matrix needs a trained model and test rows.</p>
{/if}
