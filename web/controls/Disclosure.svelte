<!-- @component A section that is closed at first, and costs nothing until it is opened. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Opens it, whenever this turns true. */
    open?: boolean;
    children: Snippet;
  }

  const { title, open: isAsked = false, children }: Props = $props();

  let open = $state(false);
  $effect.pre(() => {
    if (isAsked) open = true;
  });
</script>

<details bind:open>
  <summary><ChevronRight size="1.1em" />{title}</summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: 0.2rem;
    min-height: calc(var(--control) - 0.375rem);
    border-radius: var(--radius);
    color: var(--ink-soft);
    font-weight: 500;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary :global(svg) {
    flex: none;
    margin-left: -0.2rem;
    transition: rotate var(--quick);
  }
  [open] > summary :global(svg) {
    rotate: 90deg;
  }
  div {
    padding-top: 0.4rem;
  }
</style>
