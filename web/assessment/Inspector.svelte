<!-- @component Explains the row that was picked, or a text that the reader types. -->
<script lang="ts">
  import { described } from '../controls/hint';
  import type { Assessing } from './assessing.svelte';
  import RowCard from './RowCard.svelte';
  import type { Selection } from './selection.svelte';
  import TypedCard from './TypedCard.svelte';

  const { assessing, selection }: { assessing: Assessing; selection: Selection } = $props();

  const inputs = $derived(assessing.session.dataset?.input_columns ?? []);
  const takesText = $derived(
    inputs.length === 1 && assessing.session.dataset?.is_slice && selection.row === undefined,
  );

  let box = $state<HTMLElement>();
  // The row may have been picked on a map, or in a table that a narrow screen puts apart from this.
  $effect(() => {
    if (selection.row === undefined) return;
    box?.scrollTo(0, 0);
    box?.scrollIntoView({ block: 'nearest' });
  });
</script>

<section class="card" aria-label="Selection">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class={['stack', { picked: selection.row !== undefined }]}
    role="group"
    aria-label="Details of the selection"
    tabindex="0"
    bind:this={box}
  >
    {#if takesText}
      <input
        type="text"
        autocomplete="off"
        aria-label="Try your own {inputs[0]}"
        placeholder="Type your own {inputs[0]}, and watch each model place it"
        {...described('Each model’s answer appears as you type.')}
        bind:value={selection.typed}
      />
    {/if}
    {#if selection.typed.trim()}
      <TypedCard session={assessing.session} text={selection.typed} />
    {:else if selection.row !== undefined}
      <RowCard {assessing} {selection} row={selection.row} />
    {:else}
      <p class="caption">
        Pick a row, here or on a map, or with the arrow keys and Enter, to see what decided its
        prediction.
      </p>
    {/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: hidden;
  }
  div {
    position: relative;
    grid-auto-rows: max-content;
    gap: 0.45rem;
    padding: 0.4rem 0.75rem 0.5rem;
    overflow-y: auto;
    outline-offset: -2px;
    scrollbar-width: thin;
  }
  input {
    margin-top: 0.2rem;
  }
  div :global(h2) {
    flex: 1;
    font-size: var(--text-large);
  }
  div :global(h3) {
    display: inline;
    color: var(--ink-faint);
    font-size: var(--text-small);
    font-weight: 400;
  }
  div :global(header) {
    flex-wrap: nowrap;
    min-height: var(--control);
  }
  @media (width < 56rem) {
    div {
      max-height: 32rem;
    }
    /* It scrolls into view before its reasons arrive. */
    .picked {
      min-height: 24rem;
    }
  }
</style>
