<!-- @component The names of the regions and the ticks of the axes. -->
<script lang="ts">
  import { sort } from 'd3-array';
  import type { FitSnapshot } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { labelPlace, layoutsOf } from '../layouts';
  import type { Projection } from './projection';

  interface Props {
    session: Session;
    regions: FitSnapshot['regions'];
    projection: Projection;
  }

  const { session, regions, projection }: Props = $props();

  const labels = $derived.by(() => {
    const { bounds, width, height } = projection;
    const { x = [], y = [] } = session.dataset?.[session.scene.view.points] ?? {};
    const lit = regions.filter(
      ({ leaves }) => !leaves.every((leaf) => session.pointing.dims(leaf)),
    );
    // A name goes by the region's main polygon, and a curved one's pieces are slow to pass on.
    const outlines = lit.map((region) => ({ ...region, pieces: [] }));
    const placed = layoutsOf(session.graph).map_labels(bounds, width, height, outlines, x, y);
    // A name keeps its element and moves by a transform, so that its text is laid out only once.
    const keyed = placed.map((label, index) => ({
      label,
      key: label.kind === 'tick' ? `tick ${index}` : lit[label.subject].leaves.join(),
    }));
    return sort(keyed, ({ key }) => key);
  });
</script>

{#each labels as { key, label } (key)}
  <text
    class={label.kind === 'tick' ? 'tick' : 'name halo'}
    transform={labelPlace(label)}
    font-size={label.size}
  >
    {label.text}
  </text>
{/each}

<style>
  .tick {
    fill: var(--ink-faint);
  }
  .name {
    fill: var(--ink);
    font-weight: 600;
    stroke-opacity: 0.75;
  }
</style>
