<!-- @component One model's decision regions, and over them its points and names. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FitSnapshot, Unsure } from '../../engine';
  import { showing, type Size } from '../../painting/canvas.svelte';
  import type { Session } from '../../state/session.svelte';
  import type { Projection } from './projection';

  interface Props {
    session: Session;
    fit: FitSnapshot | undefined;
    /** That of the model whose borders are drawn too, dashed. */
    reference: FitSnapshot | undefined;
    projection: Projection;
    /** Screen pixels to the projection's unit. */
    unit: number;
    /** Where this model and another disagree. */
    disputed: number[][][];
    /** Where its answer climbs from the leaf. */
    unsure: Unsure | undefined;
    /** What lies between the regions and the points. */
    children: Snippet;
  }

  const { session, fit, reference, projection, unit, disputed, unsure, children }: Props = $props();

  const graph = $derived(session.graph);
  const { bounds, width, height } = $derived(projection);
  const size: Size = $derived({ width, height, unit });
  const lit = $derived(session.pointing.lit);
  const view = $derived({ bounds, size: [width, height] as [number, number], lit: [...lit] });
  const regions = $derived(
    (fit?.regions ?? []).toSorted((a, b) => (a.leaves.join() < b.leaves.join() ? -1 : 1)),
  );
  // Going through text leaves the list of names alone while only the shapes change.
  const keys = $derived(regions.map(({ leaves }) => leaves.join()).join(' '));
  const labels = $derived(keys ? keys.split(' ').map((key) => key.split(',').map(Number)) : []);

  const set = $derived(session.scene.view.points);
  const below = $derived({ ...view, regions, borders: fit?.borders ?? [], disputed, unsure });
  const marks = $derived({
    ...view,
    // A curved region's pieces are slow to pass on.
    regions: (fit?.regions ?? []).map((region) => ({ ...region, pieces: [] })),
    other_borders: (fit && reference?.borders) ?? [],
    mistakes: fit?.[`${set}_mistakes`] ?? [],
    support: (set === 'train' && fit?.support) || [],
  });

  function emphasis(leaves: number[]): string | undefined {
    if (lit.size === 0) return undefined;
    return leaves.some((leaf) => lit.has(leaf)) ? 'lit' : 'faint';
  }
</script>

<canvas
  data-picture="map"
  data-size={[width, height].join()}
  data-disputed={disputed.length > 0 || undefined}
  data-unsure={unsure?.no_leaf.length ? true : undefined}
  aria-hidden="true"
  {@attach showing(size, { graph, picture: { regions: below } })}
>
  {#each labels as leaves (leaves.join())}
    <span class={emphasis(leaves)} data-region={graph.labelName(leaves)}></span>
  {/each}
</canvas>
{@render children()}
<canvas
  aria-hidden="true"
  {@attach showing(size, { graph, points: session.dataset?.[set], picture: { marks } })}
></canvas>
