<!-- @component A model's answers for a file of rows, the least sure first, or for a typed row. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up-narrow-wide';
  import type { Snippet } from 'svelte';
  import Button from '../controls/Button.svelte';
  import Notice from '../controls/Notice.svelte';
  import Pending from '../controls/Pending.svelte';
  import Toggle from '../controls/Toggle.svelte';
  import SaveButton from '../export/SaveButton.svelte';
  import type { PredictedRow } from '../files';
  import NoteList from '../upload/NoteList.svelte';
  import ProblemNotice from '../upload/ProblemNotice.svelte';
  import AccuracySlider from '../views/confidence/AccuracySlider.svelte';
  import CoverageBar from '../views/confidence/CoverageBar.svelte';
  import { USUAL_ACCURACY } from '../views/confidence/usual';
  import { counted, percent } from '../views/format';
  import ColumnMapping from './ColumnMapping.svelte';
  import PredictedRows from './PredictedRows.svelte';
  import type { Predictor } from './predictor.svelte';
  import TypedRow from './TypedRow.svelte';

  interface Props {
    predictor: Predictor;
    rows: File | undefined;
    /** What is going on until the model is open. */
    waiting: string;
    /** How a model without a calibration gets one. */
    uncalibrated: string;
    /** Whether a newer model is on its way. */
    stale?: boolean;
    /** Corrects a row's label, where that can be done. */
    chooser?: Snippet<[PredictedRow]>;
    /** The controls that add a file of rows. */
    children: Snippet;
  }

  const {
    predictor,
    rows,
    waiting,
    uncalibrated,
    stale = false,
    chooser,
    children,
  }: Props = $props();

  const { summary, result, coverage, minAccuracy } = $derived(predictor);
  const download = async (name: string): Promise<[string, string]> => [
    `${name.replace(/\.\w+$/, '')}-labelled.csv`,
    await predictor.csv(),
  ];
</script>

<div class="row">
  {@render children()}
  {#if !rows}<p class="caption">
      Or drop a file here. It needs the training data’s columns, and no labels.
    </p>{/if}
</div>
{#if predictor.failure}
  <Notice kind="error">{predictor.failure}</Notice>
{:else if !summary}
  <Pending text={waiting} />
{:else if rows && !result}
  <Pending text="Predicting {rows.name}…" />
{:else if result && 'message' in result}
  <ProblemNotice problem={result} onchoose={(choice) => predictor.choose(choice)} />
{:else if rows && result}
  {const { metrics, flagged, notes, headings } = $derived(result)}
  <div class="row">
    <SaveButton
      hint="Your own file as CSV, in its order, with the model’s columns added."
      disabled={stale || predictor.busy}
      make={() => download(rows.name)}
    >
      Download with predictions
    </SaveButton>
    <p data-applied>
      {counted(result.rows, 'row')} in {rows.name}{summary.is_calibrated
        ? ', the least sure first'
        : ''}.
      {#if metrics}{summary.multi_label ? 'Overlap with' : 'Accuracy on'} its own labels: {percent(
          metrics.accuracy,
        )}.{/if}
      {#if flagged > 0}{counted(flagged, 'row')} flagged.{/if}
    </p>
    {#if predictor.isOrderStale && summary.is_calibrated}
      <Button
        icon={ArrowUp}
        hint="The model has changed since the rows were put in order."
        disabled={predictor.busy}
        onclick={() => predictor.sort()}
      >
        Sort again
      </Button>
    {/if}
  </div>
  <ColumnMapping {predictor} inputs={summary.inputs} applied={result} />
  {#if summary.is_calibrated}
    <div class="row trust">
      <Toggle
        inline
        label="Stop at a parent when unsure"
        hint="Answer with the deepest node that can be trusted, or not at all."
        checked={minAccuracy !== undefined}
        onchange={(on) => (predictor.minAccuracy = on ? USUAL_ACCURACY : undefined)}
      />
      {#if minAccuracy !== undefined}
        <AccuracySlider value={minAccuracy} oninput={(share) => (predictor.minAccuracy = share)} />
        {#if !summary.vouches_for_answers}
          <p class="caption">
            This older model file counts a row without an answer as right. Export it again to count
            answers only.
          </p>
        {/if}
        {#if typeof coverage === 'string'}<p class="caption" role="alert">{coverage}</p>
        {:else if coverage}<CoverageBar {coverage} />{/if}
      {/if}
    </div>
  {:else}
    <Notice>This model has no calibration, so it cannot say how sure it is. {uncalibrated}</Notice>
  {/if}
  <PredictedRows {predictor} {headings} {chooser} climbs={typeof coverage === 'object'} />
  {#if notes.length > 0}<NoteList {notes} />{/if}
{/if}
{#if summary}
  <h3>Or type a row</h3>
  <TypedRow {predictor} names={summary.inputs} />
{/if}

<style>
  .trust {
    min-height: 2.2rem;
    column-gap: 1.25rem;
  }
  .trust > :global([data-coverage]) {
    flex: 1 1 20rem;
  }
</style>
