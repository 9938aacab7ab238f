<!-- @component An Observable Plot chart as wide as its container. The library loads on first use. -->
<script lang="ts">
  import type { PlotOptions } from '@observablehq/plot';
  import type * as Library from './plot';

  interface Props {
    /** What the chart shows, for those who cannot see it. */
    label: string;
    height?: number;
    options: (plot: typeof Library, width: number) => PlotOptions;
  }

  const { label, height = 240, options }: Props = $props();
  /** Any less leaves no room between the margins. */
  const NARROWEST = 80;
  let width = $state(0);

  const draw = (library: typeof Library) => (holder: HTMLElement) => {
    const chart = library.plot({ width, height, marginTop: 28, ...options(library, width) });
    // A strict Content-Security-Policy refuses Plot's inline style sheet.
    for (const sheet of chart.querySelectorAll('style')) sheet.remove();
    // Plot names its groups, which ARIA forbids on elements without a role.
    for (const part of chart.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
    holder.replaceChildren(chart);
  };
</script>

<div role="img" aria-label={label} style:min-height="{height}px" bind:clientWidth={width}>
  {#await import('./plot') then library}
    {#if width > NARROWEST}<div {@attach draw(library)}></div>{/if}
  {:catch}
    <p class="caption">The chart could not be loaded. Check the connection and reload.</p>
  {/await}
</div>

<style>
  div {
    min-width: 0;
    color: var(--ink-soft);
  }
  div :global(svg) {
    --plot-background: var(--surface);
    display: block;
    max-width: 100%;
    overflow: visible;
    font: var(--chart-text, 11px) var(--font);
  }
</style>
