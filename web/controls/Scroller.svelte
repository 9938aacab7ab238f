<!-- @component A named box that scrolls, by keyboard too. Table headings inside it stay in view. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0">{@render children()}</div>

<style>
  div {
    position: relative;
    max-height: 26rem;
    overflow: auto;
    scrollbar-width: thin;
  }
  div :global(thead) {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }
  :where(div) > :global(:where(table)) {
    min-width: 100%;
  }
</style>
