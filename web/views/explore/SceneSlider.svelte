<!-- @component The slider for one number of a scene: λ, T or a parameter of its source. -->
<script lang="ts">
  import Slider from '../../controls/Slider.svelte';
  import { sourceRanges } from '../../engine';
  import { setLambda, setSourceParameter } from '../../state/edits';
  import type { Session } from '../../state/session.svelte';
  import { compact, count, decimal } from '../format';
  import { LAMBDA_RANGE } from '../names';

  /** With `brief`, the explanation is a tooltip. */
  const {
    session,
    name,
    brief = false,
  }: { session: Session; name: string; brief?: boolean } = $props();

  const PARAMETERS: Record<string, { label: string; hint: string; spread?: 'log' | 'fine' }> = {
    length: { label: 'Chain length', hint: 'Redundant nodes above one class.' },
    depth: { label: 'Depth', hint: 'Levels down to the deepest leaf.' },
    rows: { label: 'Training rows', hint: 'How many examples to learn from.', spread: 'log' },
    dimension: { label: 'Features', hint: 'Beyond two, a map is a slice.', spread: 'log' },
    noise: { label: 'Noise', hint: 'How much the classes overlap.', spread: 'fine' },
  };

  const source = $derived(session.scene.source);
  const settings = $derived(session.scene.settings);
  const inUse = $derived(
    session.columns.map((column) => session.scene.columns[column].lambda ?? settings.lambda),
  );
  const lambdas = $derived([...new Set(inUse)]);
  const value = $derived(Object.entries(source).find(([key]) => key === name)?.[1]);
</script>

{#if name === 'lambda'}
  <Slider
    {brief}
    label="Regularization λ"
    hint={lambdas.length > 1
      ? `In use: ${inUse.map(compact).join(', ')}. Drag to share one.`
      : 'Larger keeps the vectors shorter.'}
    value={lambdas.length > 1 ? settings.lambda : lambdas[0]}
    {...LAMBDA_RANGE}
    format={lambdas.length > 1 ? () => 'per model' : compact}
    oninput={(lambda) => session.edit((scene) => setLambda(scene, lambda), name)}
  />
{:else if name === 'budget'}
  <Slider
    {brief}
    label="Budget T"
    hint="The most α that a leaf may gather."
    value={settings.budget}
    min={1}
    max={3}
    step={0.05}
    format={decimal}
    oninput={(budget) => session.edit((scene) => (scene.settings.budget = budget), name)}
  />
{:else if typeof value === 'number'}
  {const { label, hint, spread } = $derived(PARAMETERS[name])}
  {const { min, max } = $derived(sourceRanges(source.kind)[name])}
  <Slider
    {brief}
    {label}
    {hint}
    {value}
    {min}
    {max}
    step={spread === 'log' ? Math.log10(max / min) / 40 - 1e-9 : spread === 'fine' ? 0.01 : 1}
    logarithmic={spread === 'log'}
    format={spread === 'fine' ? decimal : count}
    oninput={(raw) => {
      const next = Math.min(max, Math.max(min, spread === 'fine' ? raw : Math.round(raw)));
      void session.edit((scene) => setSourceParameter(scene, name, next), name);
    }}
  />
{/if}
