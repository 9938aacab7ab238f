<!-- @component The user's rows with their label and predictions, filtered by what is selected. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Download from '@lucide/svelte/icons/download';
  import X from '@lucide/svelte/icons/x';
  import { MediaQuery } from 'svelte/reactivity';
  import Button from '../controls/Button.svelte';
  import { described } from '../controls/hint';
  import type { Option } from '../controls/option';
  import Segmented from '../controls/Segmented.svelte';
  import type { RowKind, RowPage } from '../engine';
  import { save } from '../files/save';
  import { Answer } from '../state/answer.svelte';
  import { ROOT } from '../state/graph';
  import { messages, reason } from '../state/messages.svelte';
  import { count, counted } from '../views/format';
  import { columnName } from '../views/names';
  import ModelName from '../views/tabs/ModelName.svelte';
  import type { Assessing } from './assessing.svelte';
  import LongTable from '../controls/LongTable.svelte';
  import ModelPicker from './ModelPicker.svelte';
  import Pane from './Pane.svelte';
  import { shownColumns } from './rowColumns';
  import type { Selection } from './selection.svelte';
  import { setErrors } from './setErrors';

  const { assessing, selection }: { assessing: Assessing; selection: Selection } = $props();

  const session = $derived(assessing.session);
  const graph = $derived(session.graph);
  const kinds: Option<RowKind>[] = $derived([
    {
      value: 'all',
      label: 'All',
      hint: 'Every row, each predicted by a model that was trained without it.',
    },
    {
      value: 'mistakes',
      label: 'Mistakes',
      hint: `Tested rows that ${columnName(session.scene, selection.column)} gets wrong.`,
    },
    {
      value: 'disagreements',
      label: 'Disagreements',
      hint: 'Tested rows on which the models differ.',
    },
    {
      value: 'suspects',
      label: 'Perhaps mislabelled',
      hint: 'Rows that every model gets wrong by a wide lead, the widest first.',
    },
  ]);

  const isOfTestRows = $derived(
    ['mistakes', 'disagreements'].includes(selection.kind) &&
      assessing.assessment?.verdict.basis !== 'cross_validation',
  );

  let table = $state<LongTable>();
  let range = $state.raw<[first: number, count: number]>([0, 0]);

  const filter = $derived(JSON.stringify(selection.filter));
  const page = new Answer<RowPage & { first: number; filter: string }>(() => session).follow(() => {
    const [[first, wanted], asked] = [range, filter];
    if (!assessing.assessment) return undefined;
    return async () => ({
      ...(await session.engine.ask(0, 'rows', JSON.parse(asked), first, wanted)),
      first,
      filter: asked,
    });
  });
  const headings = $derived(assessing.assessment?.columns ?? []);
  // Chosen from a first page and then kept, so that columns hold still while the table scrolls.
  let columns = $state.raw<{ index: number; isText: boolean }[]>([]);
  let columnsFor = '';
  $effect(() => {
    const rows = page.value?.rows;
    if (!rows?.length || columnsFor === headings.join()) return;
    columnsFor = headings.join();
    columns = shownColumns(rows.map(({ cells }) => cells));
  });

  // A phone has room for one cell, the label and one model; the row's card has the rest.
  const phone = new MediaQuery('width < 40rem');
  const cells = $derived(phone.current ? columns.slice(0, 1) : columns);
  const models = $derived(phone.current ? [selection.model] : [...assessing.columns.keys()]);
  const hasProse = $derived(!phone.current && columns.some(({ isText }) => isText));

  $effect(() => {
    void filter;
    table?.show(0);
  });

  const isSet = $derived(session.dataset?.multi_label ?? false);

  /** Sets are mostly right and too long for a cell, so it holds what was missed and added. */
  function changes(label: number[], predicted: number[]): string {
    const { missed, added } = setErrors(label, predicted);
    const signed = (sign: string, leaves: number[]) =>
      leaves.map((leaf) => sign + graph.shortNames[leaf]);
    return [...signed('−', missed), ...signed('+', added)].join(' ');
  }

  async function download(): Promise<void> {
    try {
      save(`rows-${selection.kind}.csv`, await session.engine.ask(0, 'rows_csv', selection.filter));
    } catch (error) {
      messages.say('error', reason(error));
    }
  }
</script>

<Pane title="Rows">
  {#snippet controls()}
    <div class="kinds">
      <Segmented
        label="Rows shown"
        value={selection.kind}
        options={kinds}
        onchange={(kind) => (selection.kind = kind)}
      />
    </div>
    {#if selection.kind === 'mistakes' || phone.current}<div class="kinds">
        <ModelPicker {assessing} {selection} />
      </div>{/if}
    <p
      class="caption count"
      aria-live="polite"
      aria-busy={!!assessing.assessment && page.value?.filter !== filter}
      data-rows
    >
      {#if page.value}{counted(page.value.total, isOfTestRows ? 'test row' : 'row')}{/if}
      {#if selection.kind === 'mistakes'}missed by {columnName(
          session.scene,
          selection.column,
        )}{/if}
      {#if selection.kind === 'suspects' && assessing.progress !== undefined}so far{/if}
    </p>
    {#if selection.branch !== ROOT || selection.takenFor !== undefined}
      <Button
        icon={X}
        hint="List the rows of every branch."
        onclick={() => selection.pickBranch(ROOT)}
      >
        <span class="truncate chip">
          {graph.shortNames[selection.branch]}{#if selection.takenFor !== undefined}&nbsp;→ {graph
              .shortNames[selection.takenFor]}{/if}
        </span>
      </Button>
    {/if}
    <input
      type="search"
      aria-label="Search the rows"
      placeholder="Search the rows"
      {...described('By their text, label or number.')}
      bind:value={selection.search}
    />
    <Button
      kind="quiet"
      icon={Download}
      label="Download these rows"
      hint="As CSV, with all their columns."
      disabled={!page.value}
      onclick={download}
    />
  {/snippet}
  <LongTable
    bind:this={table}
    label="Rows with their predictions"
    count={page.value?.total ?? 0}
    lineHeight={phone.current ? 4 : 1.625}
    leastWidth={phone.current ? 0 : 48}
    onrange={(...wanted) => (range = wanted)}
  >
    {#snippet head()}
      <tr>
        <th scope="col" class="place">Row</th>
        {#each cells as { index, isText } (index)}
          <th scope="col" class={{ narrow: !isText, prose: isText }}>
            {headings[index]}
          </th>
        {/each}
        <th scope="col" class={hasProse ? 'label' : 'wide'}>Label</th>
        {#each models as model (model)}
          <th scope="col" class={{ model: hasProse }}>
            <ModelName {session} column={assessing.columns[model]} />
          </th>
        {/each}
      </tr>
    {/snippet}
    {#snippet line(index)}
      {const row = $derived(page.value?.rows[index - page.value.first])}
      {#if row}
        <tr
          class={['line', { picked: selection.row === row.row }]}
          onclick={() => selection.pickRow(row.row)}
        >
          <th scope="row">
            <button
              type="button"
              class="caption"
              tabindex="-1"
              {...described('Shows what decided its prediction.')}
              aria-label="Explain {row.is_from_test_file ? 'test ' : ''}row {row.number}"
            >
              {row.is_from_test_file ? 'test' : ''}
              {count(row.number)}
            </button>
          </th>
          {#each cells as { index: cell } (cell)}<td><span>{row.cells[cell]}</span></td>{/each}
          <td title={graph.labelName(row.label)}><strong>{graph.labelName(row.label)}</strong></td>
          {#each models as model (model)}
            {const predicted = $derived(row.predicted[model] ?? [])}
            <td
              class={row.is_right[model] ? 'right' : 'wrong'}
              title={predicted.length > 0 ? graph.labelName(predicted) : undefined}
            >
              {#if row.is_right[model]}
                <Check size="1em" role="img" aria-label="right" />
              {:else if predicted.length > 0}
                {isSet ? changes(row.label, predicted) : graph.labelName(predicted)}
              {:else}
                <span class="caption">…</span>
              {/if}
            </td>
          {/each}
        </tr>
      {:else}
        <tr aria-hidden="true">
          <td colspan={2 + cells.length + models.length}></td>
        </tr>
      {/if}
    {/snippet}
  </LongTable>
</Pane>

<style>
  .kinds {
    max-width: 100%;
    overflow-x: auto;
    scrollbar-width: none;
  }
  .count {
    flex: 1;
    white-space: nowrap;
  }
  .chip {
    max-width: 12rem;
  }
  input {
    width: 9.5rem;
  }
  .place {
    width: 4.2rem;
  }
  .narrow {
    width: 5.5rem;
  }
  .label {
    width: 8.5rem;
  }
  @media (width >= 40rem) {
    .wide {
      width: 20%;
    }
  }
  .model {
    width: 7rem;
  }
  .line {
    cursor: pointer;
  }
  strong {
    font-weight: 500;
  }
  .right {
    color: var(--good);
  }
  .right :global(svg) {
    vertical-align: middle;
  }
  .wrong {
    color: var(--danger);
  }
  @media (width < 40rem) {
    .place {
      width: 2.6rem;
    }
    .prose {
      width: 44%;
    }
    .line :is(th, td) {
      padding-inline: 0.2rem;
      font-size: var(--text-small);
      line-height: 1.25;
      white-space: normal;
      overflow-wrap: anywhere;
    }
    /* Four lines are as high as a row. */
    td > :is(span, strong) {
      display: -webkit-box;
      overflow: hidden;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 4;
      line-clamp: 4;
    }
    .kinds {
      font-size: var(--text-small);
    }
  }
</style>
