<!-- @component A row typed by the reader, and the model's answer. -->
<script lang="ts">
  import type { TypedAnswer } from '../files';
  import { reason } from '../state/messages.svelte';
  import RowFields from '../upload/RowFields.svelte';
  import { percent } from '../views/format';
  import type { Predictor } from './predictor.svelte';
  import { fullName } from './words';

  const { predictor, names }: { predictor: Predictor; names: string[] } = $props();

  let values = $state.raw<string[]>();
  let answer = $state('');

  function words({ leaves, confidence }: TypedAnswer): string {
    if (leaves.length === 0) return 'No answer: the model knows nothing in this row.';
    return (
      leaves.map(fullName).join('; ') +
      (confidence === undefined ? '' : `, ${percent(confidence)} sure`)
    );
  }

  $effect(() => {
    const typed = values;
    void predictor.summary;
    if (!typed?.some((value) => value.trim())) return void (answer = '');
    void predictor
      .typed(typed)
      .then(words, reason)
      .then((text) => values === typed && (answer = text));
  });
</script>

<RowFields {names} values={values ?? names.map(() => '')} oninput={(next) => (values = next)} />
<p aria-live="polite" data-answer><strong>{answer}</strong></p>
