<!-- @component A small taxonomy whose nodes are cards with numbers on them. It fills its parent. -->
<script lang="ts" module>
  import type { Attachment } from 'svelte/attachments';

  export interface Card {
    lines: string[];
    /** From 0 to 1: how much of the card is coloured, and how heavy the links into it are. */
    fill: number;
    ringed?: boolean;
    link?: Attachment<HTMLElement>;
  }
</script>

<script lang="ts">
  import type { Graph } from '../../state/graph';
  import { layoutsOf } from '../../views/layouts';

  interface Props {
    graph: Graph;
    /** What the diagram shows, for those who cannot see it. */
    label: string;
    card: (node: number) => Card;
  }

  const { graph, label, card }: Props = $props();

  const layout = $derived(layoutsOf(graph).skeleton());
  const colours = $derived(graph.palette.colours);
  const cards = $derived(graph.ids.map((_, node) => card(node)));
</script>

<div class="diagram" role="img" aria-label={label}>
  <svg viewBox="0 0 100 100" preserveAspectRatio="none">
    {#each layout.links as { parent, child, path } (`${parent} ${child}`)}
      {const { fill } = $derived(cards[child])}
      <path
        d={path}
        stroke={fill > 0 ? colours[child] : 'var(--line-strong)'}
        stroke-width={1 + 3 * fill}
      />
    {/each}
  </svg>
  {#each layout.discs as { node, x, y } (node)}
    {const { lines, fill, ringed, link } = $derived(cards[node])}
    <div
      class={['node', { ringed, empty: fill === 0 }]}
      data-name={graph.names[node]}
      style:left="{x}%"
      style:top="{y}%"
      style:--colour={colours[node]}
      style:--fill="{100 * fill}%"
      {@attach link}
    >
      <strong>{graph.names[node]}</strong>
      {#each lines as text, index (index)}<span>{text}</span>{/each}
    </div>
  {/each}
</div>

<style>
  .diagram {
    position: relative;
    margin-block: 1.4rem 1.9rem;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    overflow: visible;
    fill: none;
  }
  path {
    stroke-opacity: 0.7;
    vector-effect: non-scaling-stroke;
  }
  .node {
    --tint: color-mix(in srgb, var(--colour) 26%, var(--surface));
    position: absolute;
    display: grid;
    min-width: 3.6rem;
    padding: 0.2rem 0.4rem;
    border: 1.5px solid var(--colour);
    border-radius: var(--radius);
    background: linear-gradient(90deg, var(--tint) var(--fill), var(--surface) 0);
    font-size: calc(0.6875rem * var(--magnify));
    font-variant-numeric: tabular-nums;
    line-height: 1.25;
    text-align: center;
    white-space: nowrap;
    translate: -50% -50%;
  }
  .empty {
    border-color: color-mix(in srgb, var(--colour) 50%, var(--surface));
    color: var(--ink-soft);
  }
  .ringed {
    box-shadow: 0 0 0 2px var(--ink);
  }
  .node:global([data-lit]) {
    box-shadow: 0 0 0 3px var(--term);
  }
</style>
