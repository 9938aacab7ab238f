<!-- @component One model's map of a branch. It zooms and pans, and a point can be picked. -->
<script lang="ts">
  import { prefersReducedMotion } from 'svelte/motion';
  import { fade } from 'svelte/transition';
  import { group, least } from 'd3-array';
  import type { BranchMap } from '../engine';
  import type { Zoom } from '../state/zoom.svelte';
  import { ARROWS, Grip, pressKey, sharesOf, turnWheel } from '../views/map/navigation';
  import type { Session } from '../state/session.svelte';
  import { CHANGE_MS } from '../views/map/fade';
  import ZoomButtons from '../views/map/ZoomButtons.svelte';
  import { Projection } from '../views/map/projection';
  import { crossings } from './crossings';

  interface Props {
    session: Session;
    label: string;
    map: BranchMap | undefined;
    /** The same map in the model of reference. */
    reference: BranchMap | undefined;
    /** Whether it has three sectors to name. */
    isNamed: boolean;
    picked: number | undefined;
    zoom: Zoom;
    onpick: (row: number) => void;
  }

  const { session, label, map, reference, isNamed, picked, zoom, onpick }: Props = $props();

  const [WIDTH, HEIGHT] = [150, 100];
  const RADIUS = 1;
  const PICKING_REACH = 6;
  const NAME_PLACES = ['right', 'left', 'below'];

  const colourOf = (node: number): string => session.palette.colours[node];
  const whole = $derived.by(() => {
    const bounds = map?.bounds ?? { x_min: 0, x_max: 1, y_min: 0, y_max: 1 };
    // The sectors keep their angles, and reach far enough to fill a wider picture.
    const wider = isNamed ? WIDTH / HEIGHT : 1;
    return { ...bounds, x_min: wider * bounds.x_min, x_max: wider * bounds.x_max };
  });
  const projection = $derived(new Projection(zoom.within(whole), WIDTH, HEIGHT));
  const place = (x: number, y: number): [number, number] => [
    Math.round(10 * projection.x(x)) / 10,
    Math.round(10 * projection.y(y)) / 10,
  ];

  const points = $derived(
    map?.rows.map((row, index) => ({
      row,
      node: map.nodes[index],
      isWrong: map.mistakes[index],
      at: place(map.x[index], map.y[index]),
    })) ?? [],
  );
  // One path for each colour and mark, since a thousand elements would be slow to move.
  const marks = $derived(
    [...group(points, ({ node }) => node)].map(([node, own]) => ({
      node,
      dots: own.map(({ at, isWrong }) => (isWrong ? '' : `M${at}h0`)).join(''),
      crosses: own
        .map(({ at: [x, y], isWrong }) =>
          isWrong
            ? `M${x - RADIUS},${y - RADIUS}l${2 * RADIUS},${2 * RADIUS}m0,${-2 * RADIUS}l${-2 * RADIUS},${2 * RADIUS}`
            : '',
        )
        .join(''),
    })),
  );
  const ring = $derived(points.find(({ row }) => row === picked)?.at);
  const crossers = $derived(
    points
      .filter((_, index) => reference && reference.preferred[index] !== map?.preferred[index])
      .map(({ at: [x, y] }) => `M${x - 2.3},${y}a2.3,2.3 0 1 0 0,-0.01`)
      .join(''),
  );
  /** An arrow over each of the three borders, the way that rows have crossed it. */
  const arrows = $derived.by(() => {
    if (!isNamed || !map || !reference) return [];
    const middle = (node: number): number =>
      (Math.PI / 6) * (1 + 4 * map.areas.findIndex((area) => area.node === node));
    return crossings(reference.preferred, map.preferred).map(({ from, to, rows }) => {
      const [[x0, y0], [x1, y1]] = [from, to]
        .map(middle)
        .map((angle) => [Math.cos(angle), Math.sin(angle)]);
      const reach = (Math.abs(x0 + x1) < 0.1 ? 0.68 : 1.2) * map.bounds.x_max;
      return {
        rows,
        at: place(reach * (x0 + x1), reach * (y0 + y1)),
        turn: (180 / Math.PI) * Math.atan2(y0 - y1, x1 - x0),
      };
    });
  });

  const grip = new Grip();

  function onkeydown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!(arrow || pressKey(zoom, event))) return;
    if (arrow) zoom.move(1, [arrow[0] / 10, arrow[1] / 10], [0, 0]);
    event.preventDefault();
  }

  function pick([across, down]: [number, number]): void {
    const away = ({ at }: (typeof points)[number]): number =>
      Math.hypot(at[0] - WIDTH * across, at[1] - HEIGHT * down);
    const nearest = least(points, away);
    if (nearest && away(nearest) < PICKING_REACH) onpick(nearest.row);
  }
</script>

<div>
  <!-- Every row can also be picked in the table, and the map is zoomed by buttons too. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <svg
    viewBox="0 0 {WIDTH} {HEIGHT}"
    class={{ movable: zoom.canPan }}
    tabindex="0"
    role="img"
    aria-label="{label}: a sample of {points.length} test rows, of which {points.filter(
      ({ isWrong }) => isWrong,
    ).length} are misplaced"
    {onkeydown}
    onwheel={(event) => turnWheel(zoom, event)}
    onpointerdown={(event) => grip.add(event)}
    onpointermove={(event) => grip.pull(zoom, event)}
    onpointerup={(event) => grip.hasMoved || pick(sharesOf(event))}
    onlostpointercapture={(event) => grip.drop(event)}
  >
    {#each map?.areas ?? [] as { node, polygon }, index (index)}
      <polygon points={polygon.map(([x, y]) => place(x, y)).join(' ')} fill={colourOf(node)} />
    {/each}
    {#key map}
      <g in:fade={{ duration: prefersReducedMotion.current ? 0 : CHANGE_MS / 2 }}>
        {#each marks as { node, dots, crosses } (node)}
          <path d={dots} stroke={colourOf(node)} stroke-width={1.7 * RADIUS} opacity="0.8" />
          <path d={crosses} stroke={colourOf(node)} stroke-width={0.6 * RADIUS} />
        {/each}
        <path class="crossers" d={crossers} />
      </g>
    {/key}
    {#each arrows as { rows, at, turn }, index (index)}
      <g class="arrow" transform="translate({at.join()})">
        <path d="M-7-3.6h9v-2.2l6.5 5.8l-6.5 5.8v-2.2h-9z" transform="rotate({turn})" /><text
          dy="0.36em"
        >
          {rows}
        </text>
      </g>
    {/each}
    {#if ring}<circle cx={ring[0]} cy={ring[1]} r="3.2" />{/if}
  </svg>
  {#each (isNamed && map?.areas) || [] as { node }, index (index)}
    <span class={['truncate', NAME_PLACES[index]]}>{session.graph.shortNames[node]}</span>
  {/each}
  <ZoomButtons {zoom} />
</div>

<style>
  div {
    /* The upper corners hold names. */
    --zoom-place: auto 0.25rem 0.25rem auto;
    position: relative;
  }
  svg {
    display: block;
    width: 100%;
    border-radius: var(--radius);
    box-shadow: 0 0 0 1px var(--line);
    cursor: crosshair;
    user-select: none;
  }
  .movable {
    cursor: grab;
    touch-action: none;
  }
  polygon {
    fill-opacity: 0.13;
    stroke: var(--ink-faint);
    stroke-width: 0.3;
  }
  path {
    fill: none;
    stroke-linecap: round;
  }
  .arrow {
    fill: var(--ink-soft);
  }
  .arrow text {
    fill: var(--surface);
    font-size: 5.4px;
    font-weight: 600;
    text-anchor: middle;
  }
  .arrow path {
    fill: inherit;
  }
  .crossers,
  circle {
    fill: none;
    stroke: var(--ink);
    stroke-width: 0.35;
  }
  circle {
    stroke: var(--accent);
    stroke-width: 1;
  }
  span {
    position: absolute;
    top: 0.2rem;
    max-width: 46%;
    font-size: var(--text-small);
    font-weight: 600;
    pointer-events: none;
  }
  .right {
    right: 0.4rem;
  }
  .left {
    left: 0.4rem;
  }
  .below {
    inset: auto 0 0.2rem;
    max-width: none;
    text-align: center;
  }
</style>
