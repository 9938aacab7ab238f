<!-- @component What stands on a map: the points, the names of the regions, and the ticks of the axes. -->
<script lang="ts">
  import type { FitSnapshot } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { theme } from '../../state/theme.svelte';
  import { blank, drawLabels, type Lettering } from '../canvas.svelte';
  import { layoutsOf } from '../layouts';
  import { drawPoints } from './points';
  import type { Projection } from './projection';

  interface Props {
    session: Session;
    fit: FitSnapshot | undefined;
    projection: Projection;
    /** Screen pixels to the projection's unit. */
    unit: number;
  }

  const { session, fit, projection, unit }: Props = $props();
  const TICK: Lettering = { ink: 'ink-faint', face: '400', opacity: 1, halo: 0 };
  const NAME: Lettering = { ink: 'ink', face: '600', opacity: 1, halo: 0.75 };

  const set = $derived(session.scene.view.points);
  const points = $derived(session.dataset?.[set]);

  function draw(canvas: HTMLCanvasElement): void {
    const { bounds, width, height } = projection;
    const context = blank(canvas, { width, height, unit });
    if (!context || !points) return;
    const { lit } = session.pointing;
    const isFaint = (label: number[]): boolean =>
      lit.size > 0 && !label.some((leaf) => lit.has(leaf));
    drawPoints(context, {
      points,
      projection,
      palette: session.palette,
      mistakes: fit?.[`${set}_mistakes`] ?? [],
      support: (set === 'train' && fit?.support) || [],
      isFaint,
      ink: theme.dark ? 'white' : 'black',
    });
    // A name goes by the region's main polygon, and a curved one's pieces are slow to pass on.
    const named = (fit?.regions ?? [])
      .filter(({ leaves }) => !isFaint(leaves))
      .map((region) => ({ ...region, pieces: [] }));
    const labels = layoutsOf(session.graph).map_labels(
      bounds,
      width,
      height,
      named,
      points.x,
      points.y,
    );
    drawLabels(context, labels, ({ kind }) => (kind === 'tick' ? TICK : NAME));
  }
</script>

<canvas aria-hidden="true" {@attach draw}></canvas>
