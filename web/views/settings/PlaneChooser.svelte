<!-- @component Chooses the plane that data with more than two features is drawn on. -->
<script lang="ts">
  import Select from '../../controls/Select.svelte';
  import Toggle from '../../controls/Toggle.svelte';
  import type { Scene } from '../../engine';
  import type { Session } from '../../state/session.svelte';

  type Axes = Scene['plane']['axes'];

  const { session }: { session: Session } = $props();
  const plane = $derived(session.scene.plane);
  const axes = $derived(plane.axes);
  const features = $derived(
    (session.dataset?.feature_names ?? []).map((label, value) => ({ label, value })),
  );

  const setAxes = (next: Axes): Promise<boolean> =>
    session.edit((scene) => (scene.plane.axes = next));
</script>

<Select
  label="Plane"
  value={axes.kind}
  options={[
    {
      value: 'separating',
      label: 'Best separating',
      hint: 'Where the classes lie furthest apart.',
    },
    { value: 'principal', label: 'Principal components', hint: 'Where the rows vary most.' },
    { value: 'features', label: 'Two features', hint: 'Any two, chosen by name.' },
  ]}
  onchange={(kind) => setAxes(kind === 'features' ? { kind, x: 0, y: 1 } : { kind })}
/>
{#if axes.kind === 'features'}
  {const { x, y } = $derived(axes)}
  <Select
    inline
    label="Across"
    hint="The feature on the horizontal axis."
    value={x}
    options={features}
    onchange={(next) => setAxes({ kind: 'features', x: next, y: next === y ? x : y })}
  />
  <Select
    inline
    label="Up"
    hint="The feature on the vertical axis."
    value={y}
    options={features}
    onchange={(next) => setAxes({ kind: 'features', x: next === x ? y : x, y: next })}
  />
{/if}
<Toggle
  label="Train on this plane"
  hint="Drops the rest, so the maps are exact."
  checked={plane.train_on_plane}
  onchange={(on) => session.edit((scene) => (scene.plane.train_on_plane = on))}
/>
