<!-- @component A map's way in and its way back, for pointers. Keys do the same on the map itself. -->
<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import Button from '../../controls/Button.svelte';
  import type { Zoom } from '../../state/zoom.svelte';
  import { ZOOM_STEP } from './navigation';

  const { zoom }: { zoom: Zoom } = $props();
</script>

<div class={{ zoomed: !zoom.isWhole }}>
  {#if !zoom.isWhole}
    <Button icon={ZoomOut} hint="Or press 0." tabindex={-1} onclick={() => zoom.reset()}>
      Whole map
    </Button>
  {/if}
  <Button
    icon={ZoomIn}
    label="Zoom the maps"
    hint="or pinch, or turn the wheel with Ctrl. Then drag to pan."
    tabindex={-1}
    onclick={() => zoom.move(ZOOM_STEP)}
  />
</div>

<style>
  div {
    --control: 1.6rem;
    position: absolute;
    inset: var(--zoom-place, 0.25rem 0.25rem auto auto);
    display: flex;
    gap: 0.2rem;
    font-size: 0.6875rem;
  }
  :global(:not(:hover)) > div:not(.zoomed) {
    visibility: hidden;
  }
</style>
