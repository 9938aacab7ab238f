<!-- @component The taxonomy as nodes and links: a link's width is α, a disc's area is ‖W‖. -->
<script lang="ts">
  import type { Label, Scoring, Snapshot } from '../../engine';
  import { ROOT } from '../../state/graph';
  import type { Session } from '../../state/session.svelte';
  import { blank, drawLabels, token, type Lettering, type Size } from '../canvas.svelte';
  import { layoutsOf } from '../layouts';
  import { drawLinks, targetsOf, type Target } from './links';

  interface Props {
    session: Session;
    size: Size;
    alpha: readonly number[];
    norms: readonly number[] | undefined;
    scoring: Scoring | undefined;
    hidesAlpha: boolean;
    reference: Snapshot | undefined;
  }

  const { session, size, alpha, norms, scoring, hidesAlpha, reference }: Props = $props();

  const MOST_RINGS = 40;

  const graph = $derived(session.graph);
  const pointing = $derived(session.pointing);
  const layout = $derived(
    layoutsOf(graph).links(
      pointing.focus,
      size.width,
      size.height,
      alpha,
      norms ?? [],
      session.largestNorm,
    ),
  );
  // Going through text leaves the elements alone while only the weights change.
  const placed = $derived(JSON.stringify(targetsOf(layout)));
  const targets = $derived(JSON.parse(placed) as Target[]);

  const winner = $derived(new Set(scoring && [ROOT, ...scoring.predicted.nodes]));
  const runnerUp = $derived(new Set(scoring?.runner_up?.nodes));
  const opacity = (node: number): number => {
    if (scoring) return winner.has(node) ? 1 : runnerUp.has(node) ? 0.55 : 0.15;
    return pointing.dims(node) ? 0.2 : 1;
  };
  const differs = (node: number): boolean =>
    Math.abs(alpha[node] - (reference?.alpha[node] ?? alpha[node])) >= 0.005;
  /** A stroke of highlighter over each α that is not the reference's. */
  const highlights = $derived(
    hidesAlpha
      ? ''
      : layout.labels
          .filter(({ kind, subject }) => kind === 'alpha' && differs(subject))
          .map(
            ({ x, y, text, size }) =>
              `M${x - 0.2 * size * text.length} ${y}h${0.4 * size * text.length}`,
          )
          .join(''),
  );
  /** A ring for each disc, as large as it is in the model of reference. */
  const rings = $derived.by(() => {
    const sizes = reference?.fit?.weight_norms;
    if (!sizes || layout.discs.length > MOST_RINGS) return '';
    const { discs } = layoutsOf(graph).links(
      pointing.focus,
      size.width,
      size.height,
      alpha,
      sizes,
      session.largestNorm,
    );
    return discs
      .filter(({ node }) => sizes[node] > 0)
      .map(({ x, y, radius }) => `M${x - radius} ${y}a${radius} ${radius} 0 1 0 0-0.01`)
      .join('');
  });
  const lettering = ({ kind, subject }: Label): Lettering => ({
    ink: kind === 'alpha' ? 'ink-soft' : kind === 'norm' ? 'ink-faint' : 'ink',
    face: kind === 'norm' ? 'italic 400' : '400',
    opacity: opacity(subject),
    halo: 1,
  });

  function draw(canvas: HTMLCanvasElement): void {
    const context = blank(canvas, size);
    if (!context) return;
    const inks = { ink: token('ink'), surface: token('surface'), line: token('line-strong') };
    const { colours } = session.palette;
    drawLinks(context, layout, { ...inks, colours, opacity, selected: pointing.selected });
    const labels = layout.labels.filter(({ kind }) => !hidesAlpha || kind !== 'alpha');
    drawLabels(context, labels, lettering);
  }
</script>

<canvas aria-hidden="true" {@attach draw}></canvas>
<svg
  class="layer"
  data-picture="taxonomy"
  data-size={[size.width, size.height].join()}
  viewBox="0 0 {size.width} {size.height}"
  aria-hidden="true"
>
  {#if highlights}<path
      d={highlights}
      stroke="var(--accent)"
      stroke-width="12"
      stroke-linecap="round"
      opacity="0.17"
    />{/if}
  {#if rings}<path
      d={rings}
      fill="none"
      stroke="var(--ink)"
      stroke-width="0.8"
      stroke-dasharray="1.5 1.5"
      opacity={pointing.lit.size > 0 ? 0.2 : 0.8}
    />{/if}
  {#each targets as { node, isName, x, y, across, down } (`${node} ${isName}`)}
    <ellipse
      cx={x}
      cy={y}
      rx={across}
      ry={down}
      fill="none"
      pointer-events="all"
      data-node={node}
      data-name={isName ? undefined : graph.names[node]}
    />
  {/each}
</svg>
