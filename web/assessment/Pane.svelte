<!-- @component A named part of a tab, whose last part takes the height that is left. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    controls: Snippet;
    children: Snippet;
  }

  const { title, controls, children }: Props = $props();
</script>

<section aria-label={title}>
  <header class="row">
    {@render controls()}
  </header>
  {@render children()}
</section>

<style>
  section {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    overflow: hidden;
  }
  header {
    gap: 0.3rem 0.75rem;
    padding: 0.15rem 0.15rem 0.4rem;
  }
</style>
