<!-- @component A study's controls over its two figures, which stand side by side where they fit. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { StudyRun } from './run.svelte';
  import RunControls from './RunControls.svelte';

  interface Props {
    run: StudyRun;
    children: Snippet;
    /** Shown once `ready`; until then, `awaited` says what will appear. */
    second: Snippet;
    ready: boolean;
    awaited: string;
  }

  const { run, children, second, ready, awaited }: Props = $props();
</script>

<div class="stack">
  <RunControls {run} />
  <div class="figures">
    <div class="stack">{@render children()}</div>
    {#if ready}
      <div class="stack">{@render second()}</div>
    {:else}
      <p class="awaited caption">
        {run.state === 'running' ? 'Training…' : 'Press Run.'}
        {awaited}
      </p>
    {/if}
  </div>
</div>

<style>
  .figures {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 28rem), 1fr));
    gap: 1rem 2.5rem;
    font: var(--text) / 1.45 var(--font);
  }
  /* A slide has room for the table alone. */
  :global(.present) .figures > :last-child {
    display: none;
  }
  .awaited {
    display: grid;
    place-items: center;
    min-height: 5rem;
    padding: 1rem;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    text-align: center;
  }
</style>
