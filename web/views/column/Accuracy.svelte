<!-- @component A column's one accuracy, with its 95% interval on a scale that all columns share. -->
<script lang="ts">
  import type { Assessing } from '../../assessment/assessing.svelte';
  import { percent } from '../format';
  import { columnName } from '../names';
  import Certified from './Certified.svelte';

  const { assessing, column }: { assessing: Assessing; column: number } = $props();

  const session = $derived(assessing.session);
  const accuracies = $derived(assessing.assessment?.verdict.accuracies ?? []);
  const estimate = $derived(
    assessing.columns.includes(column)
      ? accuracies.at(assessing.columns.indexOf(column))
      : undefined,
  );
  const own = $derived(session.accuracy(column));
  const measure = $derived(session.dataset?.multi_label ? 'overlap' : 'accuracy');
  // Under a verdict the figure is the verdict's or none, so that no two figures disagree.
  const share = $derived(assessing.isVerdict ? estimate?.mean : own.share);
  const [from, to] = $derived([
    Math.min(1, ...accuracies.map(({ low }) => low)),
    Math.max(0, ...accuracies.map(({ high }) => high)),
  ]);
  const place = (value: number): string => `${(100 * (value - from)) / (to - from || 1)}%`;
</script>

<div
  class="status"
  data-status={session.snapshots[column]?.fit?.status ?? 'untrained'}
  data-estimate={columnName(session.scene, column)}
>
  <strong class={['accuracy', { stale: assessing.isVerdict && assessing.isStale }]} data-accuracy>
    {percent(share)}
  </strong>
  <span class="caption truncate">{assessing.isVerdict ? '' : own.rows} {measure}</span>
  <div class={['scale', { stale: assessing.isStale }]}>
    {#if estimate}
      {const range = $derived(`${percent(estimate.low)} to ${percent(estimate.high)}`)}
      <span role="img" aria-label={range} data-hint="95% interval: {range}">
        <i
          class="bar"
          style:left={place(estimate.low)}
          style:right="calc(100% - {place(estimate.high)})"
        ></i>
        <i class="dot" style:left={place(estimate.mean)}></i>
      </span>
    {/if}
  </div>
  <Certified {session} {column} brief={session.snapshots[column]?.fit?.status === 'converged'} />
</div>

<style>
  .status {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.45rem;
    margin-top: 0.1rem;
    font-variant-numeric: tabular-nums;
  }
  strong {
    font-size: var(--text-title);
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
  .scale {
    position: relative;
    flex: 1 1 3rem;
    height: 0.9rem;
    margin-inline: 0.3rem;
    color: var(--model);
    background: linear-gradient(var(--line) 0 0) center / 100% 1px no-repeat;
  }
  strong.stale {
    color: var(--ink-faint);
  }
  .scale.stale {
    opacity: 0.3;
  }
  .scale span {
    position: absolute;
    inset: 0;
  }
  i {
    position: absolute;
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
  @container (width < 15rem) {
    strong {
      font-size: 1.0625rem;
    }
    .caption {
      display: none;
    }
  }
</style>
