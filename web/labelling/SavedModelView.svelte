<!-- @component A saved model, applied to a typed row or to a file of rows. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { compact, counted } from '../views/format';
  import { MODELS } from '../views/names';
  import Predicting from './Predicting.svelte';
  import { Predictor } from './predictor.svelte';

  interface Props {
    model: File;
    rows: File | undefined;
    /** The controls that add a file of rows. */
    children: Snippet;
  }

  const { model, rows, children }: Props = $props();

  const predictor = new Predictor(() => ({ model, rows, corrections: [] }));
</script>

{#if predictor.summary}
  {const { spec, leaves, multi_label, inputs } = $derived(predictor.summary)}
  <p>
    <strong>{model.name}</strong> holds a trained {MODELS[spec.model].name} with λ = {compact(
      spec.lambda,
    )}. It reads
    {counted(inputs.length, 'column')} and picks {multi_label ? 'a set' : 'one'} of {counted(
      leaves,
      'class',
      'classes',
    )}.
  </p>
{/if}
<Predicting
  {predictor}
  {rows}
  waiting="Opening {model.name}…"
  uncalibrated="Train it again with nhsvm train --calibrate or --tune, or export it from this page."
>
  {@render children()}
</Predicting>
