<!-- @component The taxonomy as an icicle in which a cell's height is α: each path's budget. -->
<script lang="ts">
  import { max, ticks } from 'd3-array';
  import type { Reading } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { compact, decimal } from '../format';
  import { measurer, shorten } from '../labels';
  import { cellsOf, stacksOf, type Cell } from './icicle';

  interface Props {
    session: Session;
    width: number;
    height: number;
    alpha: readonly number[];
    reading: Reading | undefined;
    /** Called while the lower edge of a cell is dragged. Without it there are no handles. */
    onweigh?: (node: number, alpha: number, gesture: symbol) => void;
  }

  const { session, width, height, alpha, reading, onweigh }: Props = $props();
  const [LEFT, TOP, BOTTOM] = [20, 8, 8];
  const TEXT_SIZE = 10;
  const LINE = 12;

  const graph = $derived(session.graph);
  const pointing = $derived(session.pointing);
  const stacks = $derived(stacksOf(graph, pointing.top, (width - LEFT) / 2));
  const cells = $derived(cellsOf(stacks, alpha));
  let drag = $state.raw<{ cell: Cell; deepest: number; gesture: symbol }>();
  const deepest = $derived(drag?.deepest ?? Math.max(1, max(cells, ({ end }) => end) ?? 1));
  const pitch = $derived((height - TOP - BOTTOM) / deepest);
  const x = (stack: number): number => LEFT + (stack / stacks.length) * (width - LEFT);
  const y = (spent: number): number => TOP + spent * pitch;

  const faint = (node: number): boolean =>
    reading ? !reading.predicted.nodes.includes(node) : pointing.dims(node);
  const handled = $derived(drag?.cell.node ?? pointing.hovered ?? pointing.selected);
  const handle = $derived(
    onweigh && cells.find(({ node }) => node === handled && !graph.isLeaf(node)),
  );

  function caption({ node, from, to, start, end }: Cell): { lines: string[]; upright: boolean } {
    const [across, down] = [x(to) - x(from), y(end) - y(start)];
    if (Math.min(across, down) < LINE - 1) return { lines: [], upright: false };
    const measure = measurer(TEXT_SIZE);
    const [name, number] = [graph.names[node], decimal(alpha[node])];
    const upright = measure(name) > across - 3 && down > across;
    const [length, thickness] = upright ? [down - 4, across] : [across - 3, down];
    const short = shorten(name, length, measure);
    const both = `${name} · ${number}`;
    if (thickness >= 2 * LINE + 2 && measure(number) <= length) {
      return { lines: [short, number].filter(Boolean), upright };
    }
    return { lines: [measure(both) <= length ? both : short].filter(Boolean), upright };
  }

  function weigh(event: PointerEvent & { currentTarget: SVGGraphicsElement }): void {
    const toFigure = event.currentTarget.getScreenCTM()?.inverse();
    if (!drag || !toFigure) return;
    const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
    const spent = Math.min(deepest, (pointer.y - TOP) / pitch);
    onweigh?.(drag.cell.node, Math.max(0, spent - drag.cell.start), drag.gesture);
  }
</script>

{#each ticks(0, deepest + 1e-6, deepest < 2.5 ? 2 : 4) as tick (tick)}
  <line x1={LEFT - 3} x2={width} y1={y(tick)} y2={y(tick)} stroke="var(--line)" />
  <text class="tick" x={LEFT - 5} y={y(tick)}>{compact(tick)}</text>
{/each}

{#each cells as cell (`${cell.node} ${cell.from}`)}
  {@const { node, from, to, start, end } = cell}
  {@const { lines, upright } = caption(cell)}
  {#if end > start}
    <g data-node={node} data-name={graph.names[node]} opacity={faint(node) ? 0.25 : 1}>
      <rect
        class={{ selected: node === pointing.selected }}
        x={x(from)}
        y={y(start)}
        width={x(to) - x(from)}
        height={y(end) - y(start)}
        fill={session.palette.colours[node]}
        stroke-width={Math.min(1, (x(to) - x(from)) / 8)}
      />
      {#each lines as text, index (index)}
        <text
          class="name"
          font-size={TEXT_SIZE}
          transform="translate({x((from + to) / 2)} {y((start + end) / 2)}) rotate({upright
            ? -90
            : 0})"
          y={(index - (lines.length - 1) / 2) * LINE}
        >
          {text}
        </text>
      {/each}
    </g>
  {/if}
{/each}

<line class="budget" x1={LEFT - 3} x2={width} y1={y(1)} y2={y(1)} />

{#if handle}
  {@const middle = x((handle.from + handle.to) / 2)}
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
    <path
      d="M{x(handle.from)} {y(handle.end)}H{x(handle.to)}"
      stroke="transparent"
      stroke-width="14"
    />
    <path
      d="M{x(handle.from)} {y(handle.end)}H{x(handle.to)}"
      stroke="var(--ink)"
      stroke-width="1.5"
    />
    <rect class="grip" x={middle - 9} y={y(handle.end) - 3} width="18" height="6" rx="3" />
  </g>
{/if}

<style>
  rect {
    fill-opacity: 0.5;
    stroke: var(--surface);
  }
  .selected {
    fill-opacity: 0.75;
  }
  text {
    dominant-baseline: central;
  }
  .tick {
    fill: var(--ink-faint);
    font-size: 9px;
    text-anchor: end;
  }
  .name {
    fill: var(--ink);
    text-anchor: middle;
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
    fill-opacity: 1;
    stroke: var(--ink);
    stroke-width: 1.5;
  }
</style>
