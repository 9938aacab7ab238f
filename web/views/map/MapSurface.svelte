<!-- @component Takes pointer, touch and keyboard input over a map, and draws the cursor. -->
<script lang="ts">
  import type { Spot } from '../../state/pointing.svelte';
  import type { Session } from '../../state/session.svelte';
  import type { Shares } from '../../state/zoom.svelte';
  import { described } from '../../controls/hint';
  import { ERASER_REACH, press, type Stroke } from './gestures';
  import { ARROWS, Grip, pressKey, sharesOf, turnWheel } from './navigation';
  import type { Projection } from './projection';

  interface Props {
    session: Session;
    projection: Projection;
    label: string;
  }

  const { session, projection, label }: Props = $props();

  const pointing = $derived(session.pointing);
  const zoom = $derived(pointing.mapZoom);
  const grip = new Grip();
  const chosen: Spot | undefined = $derived.by(() => {
    const { row } = pointing;
    const points = row?.set === session.scene.view.points ? session.dataset?.[row.set] : undefined;
    const index = row && points ? points.keys.indexOf(row.key) : -1;
    return points && index >= 0 ? { x: points.x[index], y: points.y[index] } : undefined;
  });
  const ROW_REACH = 5;
  let stroke: Stroke | undefined;

  function pointAt(spot: Spot): void {
    const set = session.scene.view.points;
    const key = session.dataset && projection.near(session.dataset[set], spot, ROW_REACH).at(0);
    pointing.spot = spot;
    pointing.rowAtSpot = key === undefined ? undefined : { kind: 'row', set, key };
  }

  function moveTo(spot: Spot): void {
    pointAt(spot);
    stroke?.(spot);
  }

  function spotOf(event: PointerEvent & { currentTarget: HTMLElement }): Spot {
    const [across, down] = sharesOf(event);
    return projection.spot(across * projection.width, down * projection.height);
  }

  function leave(): void {
    pointing.spot = pointing.rowAtSpot = stroke = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const spot = pointing.spot ?? projection.spot(projection.width / 2, projection.height / 2);
    const arrow = ARROWS[event.key];
    const { width, height } = projection;
    const [x, y] = [projection.x(spot.x), projection.y(spot.y)];
    if (arrow) {
      const step = event.shiftKey ? 2 : 10;
      const [toX, toY] = [x + arrow[0] * step, y + arrow[1] * step];
      // At the edge, the cursor pulls the map along.
      const held = (place: number, side: number): number => Math.max(0, Math.min(1, place / side));
      const to: Shares = [held(toX, width), held(toY, height)];
      if (zoom.canPan) zoom.move(1, [toX / width, toY / height], to);
      moveTo(projection.spot(to[0] * width, to[1] * height));
    } else if (event.key === 'Enter' || event.key === ' ') {
      pointAt(spot);
      const begun = stroke ? undefined : press(session, projection, spot);
      // Only a moved point is carried along; the other tools act once for each key press.
      stroke = pointing.tool === 'move' ? begun : undefined;
    } else if (event.key === 'Escape' && pointing.spot) leave();
    else if (!pressKey(zoom, event, [x / width, y / height])) return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class={[pointing.tool, { zoomed: zoom.canPan }]}
  role="application"
  tabindex="0"
  aria-label={label}
  {...described(
    'Arrow keys move the cursor and Enter uses the tool. Plus and minus zoom, and 0 shows the whole map. The Scores tab has the regions as a table.',
  )}
  onpointerdown={(event) => {
    if (event.button > 1) return;
    grip.add(event);
    pointAt(spotOf(event));
    // A second finger and the middle button move the map, whatever the tool.
    const usesTool = pointing.tool !== 'inspect' && event.button === 0 && grip.size === 1;
    stroke = usesTool ? press(session, projection, spotOf(event)) : undefined;
  }}
  onpointermove={(event) => {
    if (stroke || !grip.pull(zoom, event)) moveTo(spotOf(event));
  }}
  onpointerup={(event) => {
    // Inspecting waits for the release, because a touch may turn out to be a scroll or a drag.
    if (pointing.tool === 'inspect' && event.button === 0 && !grip.hasMoved)
      press(session, projection, spotOf(event));
    stroke = undefined;
  }}
  onlostpointercapture={(event) => grip.drop(event)}
  onwheel={(event) => turnWheel(zoom, event)}
  onpointerleave={(event) => {
    if (event.pointerType !== 'touch' || pointing.tool !== 'inspect') leave();
  }}
  onpointercancel={leave}
  onblur={(event) => {
    const toMap =
      event.relatedTarget instanceof Element &&
      event.relatedTarget.matches('[role=application]:hover');
    if (!toMap) leave();
  }}
  {onkeydown}
>
  <svg class="layer" viewBox="0 0 {projection.width} {projection.height}" aria-hidden="true">
    {#if chosen}
      <circle class="chosen" cx={projection.x(chosen.x)} cy={projection.y(chosen.y)} r="7" />
    {/if}
    {#if pointing.spot}
      <g transform="translate({projection.x(pointing.spot.x)} {projection.y(pointing.spot.y)})">
        {#if pointing.tool === 'erase'}
          <circle r={ERASER_REACH} stroke-dasharray="2 2" />
        {:else if pointing.tool === 'paint'}
          <circle r="4" fill={session.palette.colours[pointing.brush[0]]} />
        {:else}
          <path d="M-7 0h4M3 0h4M0 -7v4M0 3v4" />
        {/if}
      </g>
    {/if}
  </svg>
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    outline-offset: -2px;
    cursor: crosshair;
    touch-action: none;
  }
  .inspect:not(.zoomed) {
    touch-action: pan-y;
  }
  .move {
    cursor: grab;
  }
  svg {
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.3;
  }
  .chosen {
    stroke-width: 2;
  }
</style>
