<!--
@component Fills its parent and tells a figure its size. The figure's unit is a pixel at the usual
type size and grows with it, so text and marks scale together when projected or enlarged.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Size } from '../painting/canvas.svelte';

  const { children }: { children: Snippet<[Size]> } = $props();
  let width = $state(0);
  let height = $state(0);
  let ruler = $state(0);
  const unit = $derived(ruler / 32);
  const size: Size = $derived({ width: width / unit, height: height / unit, unit });
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <span bind:clientWidth={ruler}></span>
  {#if width > 0 && height > 0 && ruler > 0}{@render children(size)}{/if}
</div>

<style>
  div,
  span {
    position: absolute;
  }
  div {
    inset: 0;
    contain: strict;
  }
  span {
    width: calc(2rem * var(--magnify, 1));
  }
  div :global(:is(svg.layer, canvas)) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  /* Labels are laid out by their middles, and at their font's own widths. */
  div :global(svg.layer text) {
    dominant-baseline: central;
    font-variant-numeric: normal;
    text-anchor: middle;
    text-rendering: geometricPrecision;
  }
</style>
