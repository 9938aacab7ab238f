<!-- @component A link that leads on from the page, with an arrow. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { Snippet } from 'svelte';

  const { href, primary, children }: { href: string; primary?: boolean; children: Snippet } =
    $props();
</script>

<a {href} class={{ primary }}>{@render children()}<ArrowRight size="1.15em" /></a>

<style>
  a {
    display: inline-flex;
    align-items: center;
    gap: 0.35em;
    min-height: calc(var(--control) - 0.375rem);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
  }
  a:hover {
    text-decoration: underline;
  }
  .primary {
    padding: 0.6rem 1rem;
    border-radius: var(--radius);
    background: var(--accent);
    color: var(--on-accent);
    font-size: var(--text-large);
  }
</style>
