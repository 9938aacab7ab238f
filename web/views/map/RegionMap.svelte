<!-- @component One column's decision regions and points. As wide as its container. -->
<script lang="ts">
  import type { Snapshot } from '../../engine';
  import { untrack } from 'svelte';
  import { fadeOver } from './fade';
  import { method } from '../names';
  import type { Session } from '../../state/session.svelte';
  import { columnName } from '../names';
  import Sized from '../Sized.svelte';
  import MapPicture from './MapPicture.svelte';
  import MapSurface from './MapSurface.svelte';
  import { outlinesOf } from './outlines.svelte';
  import { Projection } from './projection';
  import ScoreCard from './ScoreCard.svelte';
  import ZoomButtons from './ZoomButtons.svelte';

  interface Props {
    session: Session;
    column: number;
    /** Polygons to hatch, where this model and another disagree. */
    disputed?: number[][][];
    /** The model whose borders are drawn too, dashed. */
    reference?: Snapshot | undefined;
  }

  const { session, column, disputed = [], reference }: Props = $props();

  const dataset = $derived(session.dataset);
  const zoom = $derived(session.pointing.mapZoom);
  const kind = $derived(session.frame?.scene.source.kind);
  const outlines = $derived(outlinesOf(kind));
  const snapshot = $derived(session.snapshots[column]);
  const fit = $derived(snapshot?.fit);
  const scoring = $derived(session.pointing.scorings[column]);

  const trust = $derived(session.trust.of(column));
  const unsure = $derived(typeof trust === 'object' ? trust.unsure : undefined);
  const methodInUse = $derived(snapshot && method(snapshot));
  const rowName = $derived.by(() => {
    const row = session.pointing.rowAtSpot;
    if (!row || !dataset) return undefined;
    const { names, keys } = dataset[row.set];
    return names[keys.indexOf(row.key)];
  });

  let box = $state<HTMLElement>();
  // Before the canvases are painted again.
  $effect.pre(() => {
    void methodInUse;
    untrack(() => box && fadeOver(box));
  });
</script>

<div class="map" bind:this={box} style:aspect-ratio={dataset?.aspect ?? 1}>
  {#if dataset}
    <Sized>
      {#snippet children({ width, height, unit })}
        {const projection = $derived(new Projection(zoom.within(dataset.bounds), width, height))}
        {const { spot } = $derived(session.pointing)}
        <MapPicture
          {session}
          {fit}
          reference={reference?.fit}
          {projection}
          {unit}
          {disputed}
          {unsure}
        >
          {#if outlines.length > 0}
            <svg class="layer still" viewBox="0 0 {width} {height}" aria-hidden="true">
              <path class="outlines" d={outlines.map((line) => projection.line(line)).join('')} />
            </svg>
          {/if}
        </MapPicture>
        {#if !fit && !snapshot?.error}
          <p class="empty">{dataset.train_rows > 0 ? 'Press Play or Step' : 'Paint points here'}</p>
        {/if}
        <MapSurface {session} {projection} label="Map of {columnName(session.scene, column)}" />
        {#if scoring && snapshot && spot}
          {const side = $derived(projection.y(spot.y) > height / 2 ? 'top' : 'bottom')}
          <ScoreCard {session} {scoring} alpha={snapshot.alpha} {side} {rowName} />
        {/if}
        <ZoomButtons {zoom} />
      {/snippet}
    </Sized>
  {/if}
</div>

<style>
  .map {
    position: relative;
    width: 100%;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
    user-select: none;
  }
  /* A layer of its own is not painted again when the regions beneath it move. */
  .still {
    will-change: transform;
  }
  .outlines {
    fill: none;
    stroke: var(--surface);
    stroke-linejoin: round;
    stroke-width: 1.2;
  }
  .empty {
    position: absolute;
    inset: 12% 0 auto;
    color: var(--ink-faint);
    text-align: center;
  }
</style>
