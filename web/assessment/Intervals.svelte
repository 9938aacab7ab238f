<!-- @component Each model's accuracy with its 95% interval, on one scale. A name picks that model. -->
<script lang="ts">
  import { max, min, ticks } from 'd3-array';
  import { described } from '../controls/hint';
  import Certified from '../views/column/Certified.svelte';
  import { percent } from '../views/format';
  import { columnName, modelColour, settingsInUse } from '../views/names';
  import type { Assessing } from './assessing.svelte';
  import type { Selection } from './selection.svelte';

  const { assessing, selection }: { assessing: Assessing; selection: Selection } = $props();

  const HINT = 'Look at this model’s mistakes.';

  const session = $derived(assessing.session);
  const accuracies = $derived(assessing.assessment?.verdict.accuracies ?? []);
  const verdict = $derived(assessing.assessment?.verdict);
  const [from, to] = $derived.by(() => {
    const [low, high] = [
      min(accuracies, (one) => one.low) ?? 0,
      max(accuracies, (one) => one.high) ?? 1,
    ];
    const room = 0.08 * (high - low) || 0.01;
    return [low - room, high + room];
  });
  const place = (share: number): string => `${(100 * (share - from)) / (to - from)}%`;
  const marks = $derived(ticks(Math.max(0, from), Math.min(1, to), 3));
</script>

<table>
  <thead>
    <tr>
      <th scope="col">Model</th>
      <th
        scope="col"
        class="number"
        data-hint={session.dataset?.multi_label
          ? 'Labels in both the true and the predicted set, over labels in either.'
          : undefined}
      >
        {session.dataset?.multi_label ? 'Overlap' : 'Accuracy'}
      </th>
      <th scope="col">95% interval</th>
      <th scope="col" class="settings">Settings</th>
    </tr>
  </thead>
  <tbody>
    {#each assessing.columns as column, model (column)}
      {@const accuracy = accuracies.at(model)}
      {@const snapshot = session.snapshots[column]}
      {@const name = columnName(session.scene, column)}
      <tr
        style:color={modelColour(session.scene, column)}
        data-estimate={name}
        data-status={session.dataset?.is_slice ? snapshot?.fit?.status : undefined}
      >
        <th scope="row">
          <button
            type="button"
            aria-pressed={selection.column === column}
            data-hint={HINT}
            {...described(HINT)}
            onclick={() => (selection.column = column)}
          >
            {name}
          </button>
        </th>
        <td class="number accuracy">{percent(accuracy?.mean)}</td>
        <td class="interval">
          {#if accuracy}
            {@const range = `${percent(accuracy.low)} to ${percent(accuracy.high)}`}
            <div class="scale" role="img" aria-label={range} data-hint={range}>
              <i
                class="bar"
                style:left={place(accuracy.low)}
                style:right="calc(100% - {place(accuracy.high)})"
              ></i>
              <i class="dot" style:left={place(accuracy.mean)}></i>
            </div>
          {/if}
        </td>
        <td class="settings caption">
          <div>
            <Certified {session} {column} brief /><span class="truncate">
              {snapshot && settingsInUse(snapshot)}
            </span>
          </div>
        </td>
      </tr>
    {/each}
    {#if verdict}
      <tr class="caption" data-baseline>
        <th scope="row">Baseline</th>
        <td class="number">{percent(verdict.baseline.mean)}</td>
        <td colspan="2" class="baseline">
          <div class="truncate">always {verdict.baseline_answer}</div>
        </td>
      </tr>
    {/if}
  </tbody>
  <tfoot aria-hidden="true">
    <tr>
      <td colspan="2"></td>
      <td class="interval caption">
        <div class="scale">
          {#if accuracies.length > 0}
            {#each marks as mark (mark)}<span style:left={place(mark)}>
                {Number((100 * mark).toFixed(2))}
              </span>{/each}
          {/if}
        </div>
      </td>
      <td class="settings"></td>
    </tr>
  </tfoot>
</table>

<style>
  .baseline {
    max-width: 0;
  }

  table {
    flex: 1 1 27rem;
  }
  th,
  td {
    padding: 0 0.4rem;
    border: 0;
    white-space: nowrap;
  }
  thead th {
    font-weight: 400;
  }
  button {
    min-height: 1.5rem;
    margin-left: -0.4rem;
    padding: 0 0.4rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    font-weight: 600;
  }
  button:hover,
  button[aria-pressed='true'] {
    box-shadow: inset 0 0 0 1px currentColor;
  }
  .accuracy {
    color: var(--ink);
    font-weight: 600;
  }
  .interval {
    width: 100%;
  }
  .scale {
    position: relative;
    min-width: 6rem;
    height: 0.9rem;
  }
  .scale > * {
    position: absolute;
  }
  .scale span {
    font-size: 0.6875rem;
    translate: -50%;
  }
  .bar {
    top: 0.2rem;
    height: 0.5rem;
    border-inline: 1.5px solid;
    background: linear-gradient(currentColor 0 0) center / 100% 1.5px no-repeat;
  }
  .dot {
    top: 0.175rem;
    width: 0.55rem;
    height: 0.55rem;
    border-radius: 50%;
    background: currentColor;
    translate: -50%;
  }
  .settings div {
    display: flex;
    align-items: center;
    gap: 0.3rem;
    max-width: 12.5rem;
  }
  @media (width < 40rem) {
    .settings div {
      max-width: 4.5rem;
    }
  }
</style>
