<!-- @component Which of a file's columns each of the model's inputs is read from. -->
<script lang="ts">
  import Select from '../controls/Select.svelte';
  import type { Applied } from '../files';
  import type { Predictor } from './predictor.svelte';

  const {
    predictor,
    inputs,
    applied,
  }: { predictor: Predictor; inputs: string[]; applied: Applied } = $props();

  const MOST_SHOWN = 12;

  const options = $derived(applied.headings.map((heading) => ({ value: heading, label: heading })));
  // The numbers of a vector, and sparse pairs, have no column of their own to choose.
  const mapped = $derived(
    inputs
      .map((input, place) => ({ input, source: applied.sources[place] }))
      .filter(({ source }) => applied.headings.includes(source)),
  );
  const shown = $derived(
    mapped.length <= MOST_SHOWN
      ? mapped
      : mapped.filter(({ input, source }) => input !== source).slice(0, MOST_SHOWN),
  );

  /** An input that had the chosen column takes this one's in exchange. */
  function choose(chosen: (typeof mapped)[number], column: string): void {
    predictor.map(
      mapped.map(
        ({ input, source }) =>
          `${input}=${input === chosen.input ? column : source === column ? chosen.source : source}`,
      ),
    );
  }
</script>

{#if options.length > 1 && shown.length > 0}
  <div class="row" role="group" aria-label="Column mapping">
    {#each shown as pair (pair.input)}
      <Select
        inline
        label="Read “{pair.input}” from"
        hint="The column of this file that the model reads in its place."
        value={pair.source}
        {options}
        onchange={(column) => choose(pair, column)}
      />
    {/each}
  </div>
{/if}
