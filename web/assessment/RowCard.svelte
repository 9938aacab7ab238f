<!-- @component One row: its cells, each model's prediction, and what decided the picked model's. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import X from '@lucide/svelte/icons/x';
  import { min } from 'd3-array';
  import Button from '../controls/Button.svelte';
  import { described } from '../controls/hint';
  import Popover from '../controls/Popover.svelte';
  import type { RowReport, Why } from '../engine';
  import LabelChooser from '../labelling/LabelChooser.svelte';
  import { Answer } from '../state/answer.svelte';
  import { correctLabel } from '../state/edits';
  import { messages } from '../state/messages.svelte';
  import { count, counted, decimal } from '../views/format';
  import { columnName } from '../views/names';
  import Swatch from '../views/Swatch.svelte';
  import ModelName from '../views/tabs/ModelName.svelte';
  import type { Assessing } from './assessing.svelte';
  import type { Selection } from './selection.svelte';
  import { setErrors } from './setErrors';
  import Terms from './Terms.svelte';

  interface Props {
    assessing: Assessing;
    selection: Selection;
    row: number;
    onclose?: () => void;
  }

  const { assessing, selection, row, onclose }: Props = $props();
  /** A class with fewer training rows than this is itself a reason for a miss. */
  const FEW_ROWS = 5;
  const MOST_CELLS = 100;

  const session = $derived(assessing.session);
  const graph = $derived(session.graph);
  const answer = new Answer<{ report?: RowReport; why?: Why; column: number }>(
    () => session,
  ).follow(() => {
    const [{ column }, asked] = [selection, row];
    if (!assessing.assessment) return undefined;
    return async () => {
      const [report, why] = await Promise.all([
        session.engine.ask(0, 'row', asked),
        session.engine.ask(column, 'why', column, asked),
      ]);
      return { report, why, column };
    };
  });
  const report = $derived(answer.value?.report);
  const why = $derived(answer.value?.why);
  const name = $derived(columnName(session.scene, answer.value?.column ?? selection.column));
  const isRight = $derived(why?.predicted.join() === report?.label.join());
  const trueNodes = $derived(new Set(graph.above(report?.label ?? [])));
  const ownNodes = $derived(new Set(graph.above(why?.predicted ?? [])));
  const examples = $derived(
    min(report?.label ?? [], (leaf) => session.dataset?.rows_per_node[leaf]),
  );
  const headings = $derived(assessing.assessment?.columns ?? []);
  const cells = $derived(
    (report?.cells ?? [])
      .slice(0, MOST_CELLS)
      .map((cell, index) => ({ cell, heading: headings[index] })),
  );
  const paths = (label: number[]): string => label.map((leaf) => graph.fullName(leaf)).join(', ');

  async function correct(
    { is_from_test_file, number }: RowReport,
    leaves: number[],
  ): Promise<void> {
    const [ids, words] = [leaves.map((leaf) => graph.ids[leaf]), graph.labelName(leaves)];
    const place: [boolean, number] = [is_from_test_file, number];
    if (await session.edit((scene) => correctLabel(scene, { place, leaves: ids })))
      messages.sayUntilUndone(
        `Row ${count(number)} is now labelled ${words}. Undo takes that back.`,
      );
  }
</script>

{#snippet error(verb: string, leaf: number)}
  {const own = $derived(why?.nodes.find(({ node }) => node === leaf))}
  {const rows = $derived(session.dataset?.rows_per_node[leaf] ?? 0)}
  <p>
    <span class="caption">{verb}</span>
    <strong class="wrong">{graph.shortNames[leaf]}</strong>
    {#if own?.terms.length}
      <span class="caption">which scores {decimal(own.score)} from</span>
      <Terms terms={own.terms} />
    {/if}
    {#if rows < FEW_ROWS}<span class="caption">with only {counted(rows, 'training row')}</span>{/if}
  </p>
{/snippet}

<header class="row">
  <h2 class="truncate">{report?.is_from_test_file ? 'Test row' : 'Row'} {count(report?.number)}</h2>
  {#if report && session.dataset?.is_table}
    <Popover
      named
      label="Correct the label"
      hint="Give this row another label, and retrain."
      icon={Pencil}
    >
      <LabelChooser
        {session}
        label={report.label}
        predicted={report.predicted.flat()}
        onchoose={(leaves) => correct(report, leaves)}
      />
    </Popover>
  {/if}
  <Button
    kind="quiet"
    icon={X}
    label="Close the row"
    hint="Go back to the branch."
    onclick={onclose ?? (() => selection.pickRow(undefined))}
  />
</header>
{#if report}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <p
    class="cells"
    role="group"
    aria-label="Cells"
    tabindex="0"
    aria-busy={report.row !== row}
    data-cells
  >
    {#each cells as { cell, heading }, index (index)}
      <span>
        {#if cells.length > 1}<span class="caption">{heading}</span>&nbsp;{/if}{cell}
      </span>
    {/each}
  </p>
  <div data-why>
    <p>
      <span class="caption">Labelled</span>
      <strong>{paths(report.label) || 'a class without training rows'}</strong>
    </p>
    {#if !why}
      <p class="caption">This row’s prediction comes with the cross-validation.</p>
    {:else if isRight}
      <p>
        <span class="right">{name} is right</span>, mostly for <Terms terms={why.for_predicted} />
      </p>
    {:else if session.dataset?.multi_label}
      {const { missed, added } = $derived(setErrors(report.label, why.predicted))}
      <p>
        <span class="caption">{name} finds</span>
        {report.label.length - missed.length} of {report.label.length}
      </p>
      {#each missed as leaf (leaf)}{@render error('misses', leaf)}{/each}
      {#each added as leaf (leaf)}{@render error('adds', leaf)}{/each}
    {:else}
      <p>
        <span class="caption">{name} says</span>
        <strong class="wrong">{paths(why.predicted)}</strong>
      </p>
      {#if why.for_predicted.length > 0}
        <p><span class="caption">because of</span> <Terms terms={why.for_predicted} /></p>
      {:else}
        <p>It knows none of this row’s words or features.</p>
      {/if}
      {#if why.for_label.length > 0}
        <p><span class="caption">and in spite of</span> <Terms terms={why.for_label} /></p>
      {/if}
      {#if examples !== undefined && examples < FEW_ROWS}
        <p>
          The label has only {counted(examples, 'training row')}, which is little to learn from.
        </p>
      {/if}
    {/if}
  </div>
  <p class="caption">
    {#each assessing.columns as column, model (column)}
      {#if model !== selection.model && report.predicted[model]?.length}
        <button
          type="button"
          class="other"
          {...described('Explain this model’s prediction.')}
          onclick={() => (selection.column = column)}
        >
          <ModelName {session} {column} />
          {report.is_right[model] ? 'is right' : `says ${graph.labelName(report.predicted[model])}`}
        </button>
      {/if}
    {/each}
  </p>
  {#if why}
    <table>
      <thead>
        <tr>
          <th scope="col">Node</th><th scope="col" class="number">Score</th><th scope="col">
            Its largest parts
          </th>
        </tr>
      </thead>
      <tbody>
        {#each why.nodes as { node, score, terms } (node)}
          <tr>
            <th scope="row">
              <span class="truncate node">
                <Swatch palette={session.palette} nodes={[node]} />{graph.names[node]}
              </span>
              {#if !isRight}
                <span class="caption">
                  {!trueNodes.has(node) ? 'predicted' : ownNodes.has(node) ? 'in both' : 'label'}
                </span>
              {/if}
            </th>
            <td class="number">{decimal(score)}</td>
            <td><Terms {terms} /></td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
{/if}

<style>
  h2 {
    flex: 1;
    font-size: var(--text-large);
  }
  .cells {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.8rem;
    max-height: 4.3rem;
    padding: 0.25rem 0.5rem;
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--page);
    overflow-wrap: anywhere;
    scrollbar-width: thin;
  }
  .other {
    min-height: 1.5rem;
    padding: 0 0.8rem 0 0;
    border: 0;
    background: none;
    text-align: left;
  }
  .right {
    color: var(--good);
  }
  .wrong {
    color: var(--danger);
  }
  th,
  td {
    padding: 0.1rem 0.6rem 0.1rem 0;
    font-weight: 400;
  }
  tbody th {
    line-height: 1.2;
  }
  .node {
    display: block;
    max-width: 9rem;
  }
  td:last-child {
    width: 100%;
  }
</style>
