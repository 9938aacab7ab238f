<!-- @component The fills and borders of one model's decision regions. -->
<script lang="ts">
  import { sort } from 'd3-array';
  import type { FitSnapshot, Unsure } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { blank, token } from '../canvas.svelte';
  import type { Projection } from './projection';
  import { drawBorders, stripes } from './regions';

  interface Props {
    session: Session;
    fit: FitSnapshot | undefined;
    projection: Projection;
    /** Screen pixels to the projection's unit. */
    unit: number;
    /** Where this model and another disagree. */
    disputed: number[][][];
    /** Where its answer climbs from the leaf. */
    unsure: Unsure | undefined;
  }

  const { session, fit, projection, unit, disputed, unsure }: Props = $props();
  const STRIPE = 5;
  const OPACITY = { lit: 0.42, faint: 0.05 };

  const regions = $derived(
    sort(
      (fit?.regions ?? []).map((region) => ({ ...region, key: region.leaves.join() })),
      ({ key }) => key,
    ),
  );
  // Going through text leaves the list of names alone while only the shapes change.
  const keys = $derived(regions.map(({ key }) => key).join(' '));
  const labels = $derived(keys ? keys.split(' ').map((key) => key.split(',').map(Number)) : []);

  function emphasis(leaves: number[]): keyof typeof OPACITY | undefined {
    const { lit } = session.pointing;
    if (lit.size === 0) return undefined;
    return leaves.some((leaf) => lit.has(leaf)) ? 'lit' : 'faint';
  }

  function draw(canvas: HTMLCanvasElement): void {
    const context = blank(canvas, { width: projection.width, height: projection.height, unit });
    if (!context || !fit) return;
    const fill = (pieces: number[][][], paint: string | CanvasPattern, opacity: number): void => {
      if (pieces.length === 0) return;
      [context.fillStyle, context.globalAlpha] = [paint, opacity];
      context.fill(new Path2D(projection.area(pieces)));
    };
    for (const { leaves, polygon, pieces } of regions) {
      const inks = leaves.map((leaf) => session.palette.colours[leaf]);
      const paint = inks.length > 1 ? stripes(context, inks, STRIPE, STRIPE) : inks[0];
      const own = emphasis(leaves);
      fill(pieces ?? [polygon], paint, own ? OPACITY[own] : Number(token('region-opacity')));
    }
    fill(unsure?.no_leaf ?? [], token('climbs'), 1);
    fill(unsure?.no_answer ?? [], token('unanswered'), 1);
    if (disputed.length > 0) {
      fill(disputed, token('ink'), 0.14);
      fill(disputed, stripes(context, [token('ink')], 1, 3.5), 0.6);
    }
    drawBorders(context, fit.borders, projection, token('ink-soft'));
  }
</script>

<canvas
  data-picture="map"
  data-size={[projection.width, projection.height].join()}
  data-disputed={disputed.length > 0 || undefined}
  data-unsure={unsure?.no_leaf.length ? true : undefined}
  aria-hidden="true"
  {@attach draw}
>
  {#each labels as leaves (leaves.join())}
    <span class={emphasis(leaves)} data-region={session.graph.labelName(leaves)}></span>
  {/each}
</canvas>
