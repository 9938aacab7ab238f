<!-- @component Steps of reasoning that unfold on request. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Disclosure from '../../controls/Disclosure.svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<div><Disclosure {title}>{@render children()}</Disclosure></div>

<style>
  div :global(summary) {
    color: var(--accent);
  }
  div :global(details > div) {
    gap: 0.5rem;
    margin-left: 0.3rem;
    padding-left: 0.8rem;
    border-left: 2px solid var(--accent-wash);
  }
</style>
