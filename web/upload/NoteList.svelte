<!-- @component Every repair and decision that reading took. -->
<script lang="ts">
  import type { Note } from '../files';

  const { notes }: { notes: Note[] } = $props();
</script>

<ul aria-label="Repairs and decisions">
  {#each notes as { text }, index (index)}<li>{text}</li>{/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 0.2rem;
    margin: 0;
    padding-left: 1.1rem;
    color: var(--ink-soft);
    overflow-wrap: anywhere;
  }
</style>
