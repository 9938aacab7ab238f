<!-- @component A file's rows with their predictions, and beside them the row that is picked. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { shownColumns } from '../assessment/rowColumns';
  import { described } from '../controls/hint';
  import LongTable from '../controls/LongTable.svelte';
  import type { PredictedRow } from '../files';
  import { count, percent } from '../views/format';
  import type { Predictor } from './predictor.svelte';
  import { fullName, shortNames } from './words';

  interface Props {
    predictor: Predictor;
    headings: string[];
    /** Whether answers may stop at a parent. */
    climbs: boolean;
    chooser: Snippet<[PredictedRow]> | undefined;
  }

  const { predictor, headings, climbs, chooser }: Props = $props();

  const MOST_CELLS = 100;

  const phone = new MediaQuery('width < 40rem');
  let table = $state<LongTable>();
  let range = $state.raw<[first: number, count: number]>([0, 0]);
  let page = $state.raw<{ first: number; rows: PredictedRow[] }>();
  let card = $state.raw<PredictedRow>();
  // Chosen from a first page and then kept, so that columns hold still while the table scrolls.
  let columns = $state.raw<{ index: number; isText: boolean }[]>();
  let picked = $derived(predictor.order.at(0));

  const cells = $derived(
    phone.current ? columns?.filter(({ isText }) => isText).slice(0, 1) : columns,
  );
  const hasConfidence = $derived(predictor.summary?.is_calibrated);

  $effect(() => {
    void predictor.order;
    table?.show(0);
  });
  $effect(() => {
    const [first, wanted] = range;
    void predictor.version;
    void predictor.rows(predictor.order.slice(first, first + wanted)).then((rows) => {
      if (rows.length === 0) return;
      page = { first, rows };
      columns ??= shownColumns(rows.map(({ cells }) => cells));
    });
  });
  $effect(() => {
    void predictor.version;
    if (picked !== undefined)
      void predictor.rows(Uint32Array.of(picked)).then(([row]) => (card = row ?? card));
  });

  /** Of a bag of words, only those that occur. */
  function telling(all: string[]): { cell: string; index: number }[] {
    const placed = all.map((cell, index) => ({ cell, index }));
    return placed
      .filter(({ cell }) => all.length <= MOST_CELLS || cell !== '0')
      .slice(0, MOST_CELLS);
  }
</script>

<div class="both">
  <div class="card list">
    <LongTable
      bind:this={table}
      label="The rows with their predictions"
      count={predictor.order.length}
      lineHeight={1.625}
      leastWidth={0}
      onrange={(...wanted) => (range = wanted)}
    >
      {#snippet head()}
        <tr>
          <th scope="col" class="place">Row</th>
          {#each cells ?? [] as { index, isText } (index)}
            <th scope="col" class={{ narrow: !isText }}>{headings[index]}</th>
          {/each}
          {#if !(climbs && phone.current)}<th scope="col" class="answer">Prediction</th>{/if}
          {#if hasConfidence}<th scope="col" class="sure number">Sure</th>{/if}
          {#if climbs}<th scope="col" class="answer">Trusted answer</th>{/if}
        </tr>
      {/snippet}
      {#snippet line(index)}
        {const row = $derived(page?.rows[index - page.first])}
        {#if row}
          {const prediction = $derived(shortNames(row.corrected ?? row.predicted))}
          <tr class={['line', { picked: picked === row.row }]} onclick={() => (picked = row.row)}>
            <th scope="row">
              <button
                tabindex="-1"
                type="button"
                class="caption"
                {...described('Shows its likeliest classes.')}
                aria-label="Show row {row.row + 1}"
              >
                {count(row.row + 1)}
              </button>
            </th>
            {#each cells ?? [] as { index: cell } (cell)}<td>{row.cells[cell]}</td>{/each}
            {#if !(climbs && phone.current)}
              <td
                class={{ corrected: row.corrected, doubtful: !row.corrected && row.flag }}
                title={row.flag ?? prediction}
              >
                {prediction || 'no answer'}
              </td>
            {/if}
            {#if hasConfidence}<td class="number">
                {row.corrected ? 'yours' : percent(row.confidence)}
              </td>{/if}
            {#if climbs}
              <td
                class={{ doubtful: !row.answer }}
                title={row.answer && `${percent(row.answer_probability)} sure`}
              >
                {shortNames(row.corrected ?? [row.answer ?? []].flat()) || 'no answer'}
              </td>
            {/if}
          </tr>
        {:else}
          <tr aria-hidden="true"><td colspan={2 + (cells?.length ?? 0)}></td></tr>
        {/if}
      {/snippet}
    </LongTable>
  </div>
  {#if card}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <section class="card stack" aria-label="Row {card.row + 1}" tabindex="0">
      <h3>Row {count(card.row + 1)}</h3>
      <p class="cells">
        {#each telling(card.cells) as { cell, index } (index)}
          <span>
            {#if card.cells.length > 1}<span class="caption">
                {headings[index]}
              </span>&nbsp;{/if}{cell}
          </span>
        {/each}
      </p>
      {#if card.flag}<p class="doubtful" data-flag>Flagged: {card.flag}.</p>{/if}
      {#if chooser}
        {#key card.row}{@render chooser(card)}{/key}
      {:else}
        <p><strong>{card.predicted.map(fullName).join('; ') || 'No answer'}</strong></p>
        <ol aria-label="Likeliest classes">
          {#each card.top as [leaf, probability] (leaf.id)}
            <li>{fullName(leaf)} <span class="caption">{percent(probability)}</span></li>
          {/each}
        </ol>
      {/if}
    </section>
  {/if}
</div>

<style>
  .both {
    display: grid;
    grid-template: clamp(16rem, 100dvh - 24rem, 32rem) / minmax(0, 1fr) 19rem;
    gap: 0.6rem;
  }
  .list {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: hidden;
  }
  section {
    align-content: start;
    gap: 0.5rem;
    padding: 0.6rem 0.75rem;
    overflow: auto;
  }
  .cells {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 0.7rem;
    max-height: 7.5rem;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  ol {
    margin: 0;
    padding-left: 1.2rem;
  }
  .line {
    cursor: pointer;
  }
  .place {
    width: 4rem;
  }
  .sure {
    width: 4.2rem;
  }
  .narrow {
    width: 5.5rem;
  }
  .doubtful {
    color: var(--warning);
  }
  .corrected {
    color: var(--good);
  }
  @media (width >= 48rem) {
    .answer {
      width: 9.5rem;
    }
  }
  @media (width < 48rem) {
    .both {
      grid-template: 14rem auto / minmax(0, 1fr);
    }
  }
</style>
