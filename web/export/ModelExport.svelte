<!-- @component One column's model, its predictions, and the command that trains it again. -->
<script lang="ts">
  import Toggle from '../controls/Toggle.svelte';
  import type { ExportedFile, Command, DatasetSnapshot } from '../engine';
  import type { FilesWorker } from '../files';
  import { Answer } from '../state/answer.svelte';
  import type { Session } from '../state/session.svelte';
  import { counted, gap } from '../views/format';
  import CopyField from '../views/shell/CopyField.svelte';
  import Exposure from './Exposure.svelte';
  import ModelChooser from './ModelChooser.svelte';
  import { modelFile } from './modelFile';
  import SaveButton from './SaveButton.svelte';

  const {
    session,
    dataset,
    worker,
  }: { session: Session; dataset: DatasetSnapshot; worker: FilesWorker } = $props();

  let picked = $state<number>();

  const column = $derived(picked ?? session.favourite);
  let onAllRows = $derived(session.scene.tuned !== undefined);
  const fit = $derived(session.snapshots[column]?.fit);

  const repeat = new Answer<Command>(() => session).follow(() => {
    const asked = column;
    return () => session.engine.command(asked);
  });

  async function file(made: Promise<ExportedFile>): Promise<[string, string]> {
    const { name, text } = await made;
    return [name, text];
  }

  async function rows(): Promise<[string, Blob]> {
    const files = await session.engine.files(column, 'rows');
    return ['nhsvm-rows.zip', await worker.call((host) => host.zip(files))];
  }

  function advice({ needs_rows, is_exact }: Command): string {
    const where = needs_rows
      ? 'Download Rows, unpack them, and run it in their folder.'
      : 'Run it in the folder of the files that you imported.';
    return is_exact
      ? where
      : `${where} It uses the rule’s α, not the weights that you set by hand.`;
  }
</script>

<div class="row">
  <h3>To take away</h3>
  <ModelChooser
    {session}
    hint="The model to save."
    {column}
    onchange={(value) => (picked = value)}
  />
</div>
<div class="row">
  <SaveButton
    hint="Calibrated, with its preprocessing. Drop it here again, or give it to nhsvm predict."
    disabled={!fit}
    make={() => file(modelFile(session, column, onAllRows))}
  >
    Model file
  </SaveButton>
  <SaveButton
    hint="CSV: each {dataset.test_rows > 0 ? 'test' : 'training'} row’s prediction and label."
    disabled={!fit}
    make={() => file(session.engine.files(column, 'predictions').then(([only]) => only))}
  >
    Predictions
  </SaveButton>
  <SaveButton hint="A zip of the taxonomy and the features, as the models see them." make={rows}>
    Rows
  </SaveButton>
</div>
{#if session.crossValidated}
  <p class="caption">
    Predictions are those of this one fit, for the {counted(dataset.test_rows, 'row')} that it left out,
    so their accuracy is not the verdict’s. The Rows tab downloads the cross-validated answers for all
    rows.
  </p>
{/if}
{#if dataset.can_refit}
  <div class="row">
    <Toggle
      inline
      label="Train the model file on all {counted(dataset.train_rows + dataset.test_rows, 'row')}"
      hint="The page holds some out to test on. More rows usually make a better model."
      checked={onAllRows}
      onchange={(on) => (onAllRows = on)}
    />
  </div>
{/if}
{#if dataset.is_table}<Exposure {session} {column} />{/if}
{#if fit?.status === 'running'}
  <p class="caption">
    Training has not ended. You get the best model so far, at a gap of {gap(fit.certificate.gap)}.
  </p>
{/if}
{#if repeat.value}
  <CopyField
    label="The command that repeats this fit"
    hint={advice(repeat.value)}
    text={repeat.value.command}
  />
{/if}

<style>
  h3 {
    margin-right: 0.5rem;
    font-size: var(--text-large);
  }
</style>
