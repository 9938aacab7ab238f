<!-- @component A column's map over its test accuracy. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import FitStatus from '../../views/column/FitStatus.svelte';
  import RegionMap from '../../views/map/RegionMap.svelte';

  const { session, column, disputed }: ComponentProps<typeof RegionMap> = $props();
</script>

<div>
  <RegionMap {session} {column} {disputed} />
  <FitStatus {session} {column} />
</div>

<style>
  div {
    --text-title: var(--text-large);
    container-type: inline-size;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3rem;
  }
  div :global(.status) {
    flex-wrap: wrap;
    align-items: baseline;
    white-space: nowrap;
  }
  div :global([data-accuracy]) {
    display: inline;
    font-size: var(--text-large);
  }
  :global(.present) div :global(.caption) {
    font-size: var(--text-small);
  }
</style>
