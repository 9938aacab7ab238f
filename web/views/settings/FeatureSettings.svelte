<!-- @component What the models are given beyond words and scaled numbers. All columns share it. -->
<script lang="ts">
  import Segmented from '../../controls/Segmented.svelte';
  import Slider from '../../controls/Slider.svelte';
  import Toggle from '../../controls/Toggle.svelte';
  import type { Features } from '../../engine';
  import { setFeatures } from '../../state/edits';
  import type { Gesture } from '../../state/history';
  import type { Session } from '../../state/session.svelte';
  import { compact } from '../format';

  const { session }: { session: Session } = $props();

  const features = $derived(session.scene.features ?? {});
  // A plain choice is left unset, so that Tune may still try the other.
  const set = (change: Features, gesture?: Gesture): Promise<boolean> =>
    session.edit((scene) => setFeatures(scene, change), gesture);
</script>

{#if session.dataset?.has_text}
  <Segmented
    label="Text features"
    value={features.text_features === 'ngrams'}
    options={[
      { value: false, label: 'Words', hint: 'Each word is a feature.' },
      {
        value: true,
        label: 'N-grams',
        hint: 'Also word pairs and runs of letters, which serve misspellings and scripts without spaces.',
      },
    ]}
    onchange={(on) => set({ text_features: on ? 'ngrams' : undefined })}
  />
  <Toggle
    label="Class names as rows"
    hint={session.dataset.is_pruned
      ? 'Helps classes with few rows. Those with none were pruned; to keep them, change how the file is read.'
      : 'Helps classes with few rows.'}
    checked={features.class_names ?? false}
    onchange={(class_names) => set({ class_names })}
  />
{/if}
{#if session.dataset?.has_measurements}
  <Segmented
    label="Borders"
    value={features.kernel === 'rbf'}
    options={[
      { value: false, label: 'Straight', hint: 'Linear models, as in the paper.' },
      {
        value: true,
        label: 'Curved',
        hint: 'The same models on Nyström features of an RBF kernel.',
      },
    ]}
    onchange={(on) => set({ kernel: on ? 'rbf' : undefined, gamma: undefined })}
  />
  {#if features.kernel === 'rbf'}
    <Slider
      label="Bend, γ"
      hint="How sharply a border can turn."
      value={features.gamma ?? 1}
      min={0.1}
      max={30}
      step={0.1}
      logarithmic
      format={compact}
      oninput={(gamma) => set({ gamma }, 'gamma')}
    />
  {/if}
{/if}
{#if features.intercept}
  <Toggle
    label="Intercept"
    hint="Tune added a constant feature."
    checked
    onchange={(intercept) => set({ intercept })}
  />
{/if}
{#if session.dataset?.multi_label}
  <Toggle
    label="Size the label sets"
    hint="Held-out rows decide how many leaves to predict."
    checked={session.scene.settings.size_sets ?? false}
    onchange={(on) => session.edit((scene) => (scene.settings.size_sets = on))}
  />
{/if}
