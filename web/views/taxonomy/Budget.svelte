<!-- @component The taxonomy as an icicle in which a cell's height is α: each path's budget. -->
<script lang="ts">
  import type { Cell, Scoring } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { labelPlace, layoutsOf } from '../layouts';

  interface Props {
    session: Session;
    width: number;
    height: number;
    alpha: readonly number[];
    norms: readonly number[] | undefined;
    scoring: Scoring | undefined;
    /** The total α at the foot of the picture, where it is not this one's own. */
    total: number | undefined;
    /** Called while the lower edge of a cell is dragged. Without it there are no handles. */
    onweigh?: (node: number, alpha: number, gesture: symbol) => void;
  }

  const { session, width, height, alpha, norms, scoring, total, onweigh }: Props = $props();

  const graph = $derived(session.graph);
  const pointing = $derived(session.pointing);
  /** The scale holds still during a drag. */
  let drag = $state.raw<{ cell: Cell; deepest: number; gesture: symbol }>();
  const { cells, labels, deepest, pitch, left, unit } = $derived(
    layoutsOf(graph).budget(
      pointing.focus,
      width,
      height,
      alpha,
      norms ?? [],
      drag?.deepest ?? total,
    ),
  );
  const ticks = $derived(labels.filter(({ kind }) => kind === 'tick'));

  const faint = (node: number): boolean =>
    scoring ? !scoring.predicted.nodes.includes(node) : pointing.dims(node);
  const handled = $derived(drag?.cell.node ?? pointing.hovered ?? pointing.selected);
  const handle = $derived(
    onweigh && cells.find(({ node }) => node === handled && !graph.isLeaf(node)),
  );

  const strength = (node: number): number =>
    faint(node) ? 13 : node === pointing.selected ? 70 : 48;
  const fill = (node: number): string =>
    `color-mix(in srgb, ${session.palette.colours[node]} ${strength(node)}%, var(--surface))`;

  function weigh(event: PointerEvent & { currentTarget: SVGGraphicsElement }): void {
    const toFigure = event.currentTarget.getScreenCTM()?.inverse();
    if (!drag || !toFigure) return;
    const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
    const foot = unit + (deepest - 1) * pitch;
    const weight = (Math.min(foot, pointer.y) - drag.cell.y) / pitch;
    onweigh?.(drag.cell.node, Math.max(0, weight), drag.gesture);
  }
</script>

{#each ticks as tick (tick.text)}
  <line x1={left} x2={width} y1={tick.y} y2={tick.y} stroke="var(--line)" />
  <text class="tick" font-size={tick.size} transform={labelPlace(tick)}>{tick.text}</text>
{/each}

{#each cells.filter((cell) => cell.height > 0) as { node, x, y, width, height } (`${node} ${x}`)}
  <rect
    class="cell"
    data-node={node}
    data-name={graph.names[node]}
    {x}
    {y}
    {width}
    {height}
    style:fill={fill(node)}
    stroke-width={Math.min(1, width / 8)}
  />
{/each}

<line class="budget" x1={left} x2={width} y1={unit} y2={unit} />

{#each labels.slice(ticks.length) as label, index (index)}
  <text
    class={['halo words', label.kind]}
    font-size={label.size}
    transform={labelPlace(label)}
    fill-opacity={faint(label.subject) ? 0.3 : 1}
    style:stroke={fill(label.subject)}
  >
    {label.text}
  </text>
{/each}

{#if handle}
  {const foot = $derived(handle.y + handle.height)}
  {const edge = $derived(`M${handle.x} ${foot}h${handle.width}`)}
  <g
    class="handle"
    role="presentation"
    data-node={handle.node}
    onpointerdown={(event) => {
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
      drag = { cell: handle, deepest, gesture: Symbol('weigh') };
    }}
    onpointermove={weigh}
    onlostpointercapture={() => (drag = undefined)}
  >
    <path d={edge} stroke="transparent" stroke-width="14" />
    <path d={edge} stroke="var(--ink)" stroke-width="1.5" />
    <rect
      class="grip"
      x={handle.x + handle.width / 2 - 9}
      y={foot - 3}
      width="18"
      height="6"
      rx="3"
    />
  </g>
{/if}

<style>
  rect {
    stroke: var(--surface);
  }
  .tick {
    fill: var(--ink-faint);
  }
  .words {
    fill: var(--ink);
    stroke-width: 2px;
    pointer-events: none;
  }
  .name {
    font-weight: 500;
  }
  .norm {
    font-style: italic;
  }
  .budget {
    stroke: var(--ink);
    stroke-dasharray: 3 2;
    pointer-events: none;
  }
  .handle {
    cursor: ns-resize;
  }
  .grip {
    fill: var(--surface);
    stroke: var(--ink);
    stroke-width: 1.5;
  }
</style>
