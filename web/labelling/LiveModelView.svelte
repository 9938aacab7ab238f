<!-- @component The scene's own model, applied to new rows. A corrected row joins its training rows. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import Notice from '../controls/Notice.svelte';
  import ModelChooser from '../export/ModelChooser.svelte';
  import { modelFile } from '../export/modelFile';
  import type { PredictedRow } from '../files';
  import { correctLabel } from '../state/edits';
  import { reason } from '../state/messages.svelte';
  import type { Session } from '../state/session.svelte';
  import UndoButtons from '../views/explore/UndoButtons.svelte';
  import { count, counted } from '../views/format';
  import Corrections from './Corrections.svelte';
  import LabelChooser from './LabelChooser.svelte';
  import Predicting from './Predicting.svelte';
  import { Predictor } from './predictor.svelte';

  interface Props {
    session: Session;
    rows: File | undefined;
    /** The controls that add a file of rows. */
    children: Snippet;
  }

  const { session, rows, children }: Props = $props();

  let column = $state(untrack(() => session.favourite));
  let made = $state.raw<{ fit: string; model?: File; error?: string }>();

  /** Stands for the finished fit; undefined while there is none. */
  const fit = $derived(
    session.settled ? JSON.stringify([column, { ...session.scene, view: undefined }]) : undefined,
  );
  const isCurrent = $derived(made !== undefined && made.fit === fit);
  const corrections = $derived(session.scene.corrections ?? []);
  const model = $derived(made?.model);
  const predictor = new Predictor(() => ({ model, rows, corrections }));
  predictor.minAccuracy = untrack(() => session.scene.view.min_accuracy);

  $effect(() => {
    if (!session.playing) untrack(() => session.play());
  });
  $effect(() => {
    const asked = fit;
    if (asked === undefined || untrack(() => isCurrent)) return;
    void untrack(() => modelFile(session, column, false))
      .then(
        ({ name, text }) => ({ model: new File([text], name) }),
        (error: unknown) => ({ error: reason(error) }),
      )
      .then((outcome) => asked === fit && (made = { fit: asked, ...outcome }));
  });

  async function correct({ row }: PredictedRow, leaves: number[]): Promise<void> {
    const [added, ids] = [
      await predictor.newRow(row),
      leaves.map((leaf) => session.graph.ids[leaf]),
    ];
    await session.edit((scene) => correctLabel(scene, { ...added, leaves: ids }));
  }
</script>

{#snippet chooser(row: PredictedRow)}
  {const find = $derived((nodes: readonly { id: string }[]) => [
    ...session.graph.findAll(nodes.map(({ id }) => id)),
  ])}
  <LabelChooser
    {session}
    label={find(row.corrected ?? [])}
    predicted={find(row.predicted)}
    likely={row.top.flatMap(([named, probability]) =>
      find([named]).map((leaf) => ({ leaf, probability })),
    )}
    onchoose={(leaves) => correct(row, leaves)}
  />
{/snippet}

<div class="row">
  <ModelChooser
    {session}
    hint="The model that labels the rows."
    {column}
    onchange={(next) => (column = next)}
  />
  {#if session.dataset?.can_refit}
    <p class="caption">
      It has learned from {counted(session.dataset.train_rows, 'row')}. The other {count(
        session.dataset.test_rows,
      )} are held out to test it; Export can train on those too.
    </p>
  {/if}
  <UndoButtons {session} atStart={corrections.length === 0} />
  {#if corrections.length > 0}<Corrections {session} />{/if}
  <p class="caption" role="status" data-live aria-busy={!isCurrent || predictor.busy}>
    {#if model && (!isCurrent || predictor.busy)}<span class="spinner"></span> Bringing the predictions
      up to date…{/if}
  </p>
</div>
{#if !session.dataset?.is_table}
  <Notice kind="warning">The scene no longer has a model that reads a table’s columns.</Notice>
{:else if made?.error}
  <Notice kind="error">{made.error}</Notice>
{:else}
  <Predicting
    {predictor}
    {rows}
    {chooser}
    stale={!isCurrent}
    waiting={session.settled ? 'Calibrating the model on held-out rows…' : 'Training the models…'}
    uncalibrated="It gets one once there are 20 labelled rows."
  >
    {@render children()}
  </Predicting>
{/if}
