<!-- @component Paired differences as a table, each row with a picture of its interval. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import Scroller from '../controls/Scroller.svelte';
  import type { Difference } from '../engine';
  import { signedPoints } from './wording';

  interface Props {
    differences: Difference[];
    name: (difference: Difference) => string;
    /** A heading for each run of rows under the same condition. */
    group?: (condition: string) => string;
  }

  const { differences, name, group }: Props = $props();

  const hasPaper = $derived(differences.some(({ paper }) => paper !== undefined));
  const across = $derived.by(() => {
    const marks = differences.flatMap(({ mean, interval = [], paper = 0 }) => [
      mean,
      paper,
      ...interval,
    ]);
    return scaleLinear([Math.min(0, ...marks), Math.max(0.01, ...marks)], [4, 96]);
  });
  const at = (lead: number): string => `${across(lead)}%`;
</script>

<Scroller label="Paired differences">
  <table>
    <thead>
      <tr>
        <th scope="col">Lead, in points</th>
        <th scope="col" class="number">Here</th>
        <th scope="col" class="number">95% interval</th>
        {#if hasPaper}<th scope="col" class="number">Paper</th>{/if}
        <td class="picture caption" aria-hidden="true">● here{hasPaper ? '\u2003○ paper' : ''}</td>
      </tr>
    </thead>
    <tbody>
      {#each differences as difference, index (index)}
        {const { condition, mean, interval, paper } = $derived(difference)}
        {const clear = $derived(interval && (interval[0] > 0 || interval[1] < 0))}
        {#if group && condition !== differences[index - 1]?.condition}
          <tr><th scope="colgroup" colspan="5" class="group">{group(condition)}</th></tr>
        {/if}
        <tr>
          <th scope="row">{name(difference)}</th>
          <td class={['number', { clear }]}>{signedPoints(mean)}</td>
          <td class="number soft">{interval?.map(signedPoints).join(' to ') ?? '–'}</td>
          {#if paper !== undefined}<td class="number soft">{signedPoints(paper)}</td>{/if}
          <td class="picture" aria-hidden="true">
            <svg>
              <line class="zero" x1={at(0)} x2={at(0)} y1="-50%" y2="150%" />
              {#if interval}
                <line
                  class="interval"
                  x1={at(interval[0])}
                  x2={at(interval[1])}
                  y1="50%"
                  y2="50%"
                />
              {/if}
              {#if paper !== undefined}<circle class="paper" cx={at(paper)} cy="50%" r="5" />{/if}
              <circle cx={at(mean)} cy="50%" r="3.5" />
            </svg>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>
<p class="caption">
  Both models of a pair see the same rows. A lead is in bold when its interval leaves out zero,
  which takes at least two repeats.
</p>

<style>
  tbody th {
    font-weight: 400;
  }
  tbody .group {
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: 600;
  }
  .clear {
    font-weight: 700;
  }
  .soft {
    color: var(--ink-soft);
  }
  .picture {
    width: 28%;
    white-space: nowrap;
  }
  svg {
    display: block;
    width: 100%;
    height: 1.1rem;
    overflow: visible;
    fill: var(--accent);
  }
  .zero {
    stroke: var(--line-strong);
  }
  .interval {
    stroke: var(--accent);
    stroke-width: 2;
  }
  .paper {
    fill: none;
    stroke: var(--ink);
  }
  @media (width < 34rem) {
    .picture {
      display: none;
    }
  }
</style>
