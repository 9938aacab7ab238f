<!-- @component The key to the maps and the taxonomy figures. -->
<script lang="ts">
  import Toggle from '../../controls/Toggle.svelte';
  import type { Session } from '../../state/session.svelte';
  import { count, decimal } from '../format';
  import { columnName } from '../names';

  interface Props {
    session: Session;
    figures?: 'both' | 'map' | 'taxonomy';
  }

  const { session, figures = 'both' }: Props = $props();
  const dataset = $derived(session.dataset);
  const view = $derived(session.scene.view);
  const referenceName = $derived(columnName(session.scene, session.reference));
</script>

{#snippet mark(outline: string, kind: string)}
  <svg class={kind} viewBox="-8 -8 16 16" aria-hidden="true"><path d={outline} /></svg>
{/snippet}

<div class="legend caption">
  {#if dataset && figures !== 'taxonomy'}
    {const dot = $derived('M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0')}
    {const [drawn, rows] = $derived([
      dataset[view.points].x.length,
      dataset[`${view.points}_rows`],
    ])}
    <p>
      <b>Maps</b>
      <span>
        {@render mark(dot, 'filled')}{view.points === 'train' ? 'training' : 'test'} row
        {#if drawn < rows}({count(drawn)} of {count(rows)}){/if}
      </span>
      {#if view.points === 'train'}<span>{@render mark(dot, 'outlined')}support vector</span>{/if}
      <span>{@render mark('M-4-4l8 8M4-4l-8 8', 'stroked')}mistake</span>
      <span>{@render mark('M-7 0h14', 'border')}heavier where classes split higher up</span>
      {#if view.min_accuracy !== undefined && !dataset.is_slice}
        {const square = $derived('M-6-6h12v12h-12z')}
        <span>{@render mark(square, 'climbs')}the answer climbs to a parent</span>
        <span>{@render mark(square, 'unanswered')}no answer</span>
      {/if}
      {#if figures === 'both' && session.columns.length > 1}<span>
          {@render mark('M-7 0h4m2 0h3m2 0h3', 'stroked')}{referenceName}’s borders
        </span>{/if}
      <span>Shared axes: {dataset.axis_names[0]} →, {dataset.axis_names[1]} ↑</span>
    </p>
    {#if dataset.is_slice}
      <p>
        <b>Slice</b>
        <span>
          The regions are a slice through a model of the {count(dataset.features)} features that its training
          rows have. Mistakes come from its full prediction, so a point may lie in another region and
          still be right.
        </span>
      </p>
    {/if}
  {/if}
  {#if figures !== 'map'}
    <div class="key">
      <b>Taxonomy</b>
      {#if view.taxonomy === 'links'}
        <span>{@render mark('M-7-0.5L7-3v6L-7 0.5z', 'filled')}width and plain number: α</span>
        {#if session.largestNorm > 0}
          <span>
            {@render mark('M-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0', 'filled')}area and
            <i>slanted number</i>: ‖W‖, up to {decimal(session.largestNorm)}
          </span>
        {/if}
        <span>{@render mark('M0-6l5 12h-10z', 'filled')}more below</span>
        {#if figures === 'both' && session.columns.length > 1}<span>
            {@render mark('M-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0', 'ghost')}{referenceName}’s ‖W‖;
            <span class="changed">α</span> differs from its α
          </span>{/if}
      {:else}
        <span>
          {@render mark('M-6-6h12v4h-12zM-6-1h5.5v7h-5.5zM0.5-1h5.5v7h-5.5z', 'filled')}height and
          plain number: α
        </span>
        {#if session.largestNorm > 0}<span><i>slanted number</i>: ‖W‖</span>{/if}
        <span>{@render mark('M-7 0h4m2 0h3m2 0h3', 'border')}a budget of 1</span>
        <Toggle
          inline
          label="One scale for all"
          hint="Otherwise each is scaled to its own largest total."
          checked={session.pointing.sharesScale}
          onchange={(isOn) => (session.pointing.sharesScale = isOn)}
        />
      {/if}
    </div>
  {/if}
</div>

<style>
  .climbs path {
    fill: var(--climbs);
  }
  .unanswered path {
    fill: var(--unanswered);
  }
  .legend {
    display: grid;
    gap: 0.2rem;
    padding-inline: 0.15rem;
  }
  p,
  .key {
    --control: 1.2rem;
    display: flex;
    align-items: center;
    flex-wrap: wrap;
    gap: 0 1rem;
  }
  b {
    min-width: 4.4rem;
    color: var(--ink-soft);
    font-weight: 600;
  }
  svg {
    width: 1.2em;
    height: 1.2em;
    margin-right: 0.25em;
    fill: var(--line-strong);
    vertical-align: -0.25em;
  }
  .ghost {
    fill: none;
    stroke: var(--ink-soft);
    stroke-dasharray: 2 2;
  }
  .changed {
    padding: 0 0.35em;
    border-radius: 1em;
    background: color-mix(in srgb, var(--accent) 17%, transparent);
    font-weight: 600;
  }
  .outlined {
    stroke: var(--ink);
  }
  .stroked,
  .border {
    stroke: var(--ink-faint);
    stroke-width: 2;
  }
</style>
