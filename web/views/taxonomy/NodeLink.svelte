<!-- @component The taxonomy as nodes and links: a link's width is α, a disc's area is ‖W‖. -->
<script lang="ts">
  import type { LinksPicture, Scoring, Snapshot } from '../../engine';
  import { showing, type Size } from '../../painting/canvas.svelte';
  import { ROOT, type Graph } from '../../state/graph';
  import type { Session } from '../../state/session.svelte';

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

  /** As `Painter.links` gives them. */
  const NUMBERS_A_TARGET = 6;

  const graph = $derived(session.graph);
  const pointing = $derived(session.pointing);
  const links: LinksPicture = $derived({
    size: [size.width, size.height],
    focus: pointing.focus,
    alpha,
    norms: norms ?? [],
    largest_norm: session.largestNorm,
    hides_alpha: hidesAlpha,
    other_alpha: reference?.alpha ?? [],
    other_norms: reference?.fit?.weight_norms ?? [],
    lit: scoring ? [ROOT, ...scoring.predicted.nodes] : [...pointing.lit],
    half_lit: scoring?.runner_up?.nodes ?? [],
    unlit_opacity: scoring ? 0.15 : pointing.lit.size > 0 ? 0.2 : 1,
  });

  /** Where the picture on show has its nodes. */
  let shown = $state.raw<{ graph: Graph; numbers: Float64Array }>();
  const targets = $derived.by(() => {
    const numbers = shown?.graph === graph ? shown.numbers : new Float64Array();
    return Array.from({ length: numbers.length / NUMBERS_A_TARGET }, (_, index) =>
      numbers.subarray(index * NUMBERS_A_TARGET),
    );
  });

  /** The elements are left alone while only the weights change. */
  const placing = (graph: Graph) => (numbers: Float64Array) => {
    const before = shown?.graph === graph ? shown.numbers : undefined;
    const isSame = before?.length === numbers.length && before.every((n, at) => n === numbers[at]);
    if (!isSame) shown = { graph, numbers };
  };
</script>

<canvas
  aria-hidden="true"
  {@attach showing(size, { graph, picture: { links }, onShown: placing(graph) })}
></canvas>
<svg
  class="layer"
  data-picture="taxonomy"
  data-size={[size.width, size.height].join()}
  viewBox="0 0 {size.width} {size.height}"
  aria-hidden="true"
>
  {#each targets as [node, isName, x, y, across, down] (`${node} ${isName}`)}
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
