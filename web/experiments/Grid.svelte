<!-- @component Every rule for α against every margin, to show which normalization does the work. -->
<script lang="ts">
  import { extent } from 'd3-array';
  import { scaleLinear } from 'd3-scale';
  import type { Attachment } from 'svelte/attachments';
  import Scroller from '../controls/Scroller.svelte';
  import type { Difference } from '../engine';
  import Accuracy from './Accuracy.svelte';
  import Leads from './Leads.svelte';
  import Results from './Results.svelte';
  import { distinct, studyRun } from './run.svelte';
  import { gridNames } from './wording';

  /** Let a lesson tie the headings to its formula. */
  const { rules, margins }: { rules?: Attachment<HTMLElement>; margins?: Attachment<HTMLElement> } =
    $props();

  const run = studyRun('grid');

  /** The named models among the grid's cells. */
  const KNOWN: Partial<Record<string, string>> = {
    'leaves zero-one': 'Flat SVM',
    'ones hamming': 'HSVM',
    'maxmin normalized': 'NHSVM',
    'rho:2 normalized': 'NHSVM',
  };

  const squares = $derived(
    run.series.map((series) => ({
      series,
      ...gridNames(series),
      cell: run.cell(run.conditions[0], series),
    })),
  );
  const shade = $derived.by(() => {
    const [least = 0, most = 1] = extent(run.summary.cells, (cell) => cell.mean);
    return scaleLinear([least, most], [0, 28]);
  });

  function change({ first, second }: Difference): string {
    const [to, from] = [first, second].map(gridNames);
    if (to.rule === from.rule) return 'Normalize the margin alone';
    return `Normalize ${to.margin === from.margin ? 'α alone' : 'both'} (${to.rule})`;
  }
</script>

<Results
  {run}
  ready={run.summary.differences.length > 0}
  awaited="What each normalization gains over HSVM will appear here."
>
  <Scroller label="Test accuracy by rule and margin">
    <table>
      <thead>
        <tr>
          <th scope="col">α ↓ margin →</th>
          {#each distinct(squares.map(({ margin }) => margin)) as margin (margin)}
            <th scope="col" {@attach margins}>{margin}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each distinct(squares.map(({ rule }) => rule)) as rule (rule)}
          <tr>
            <th scope="row" {@attach rules}>{rule}</th>
            {#each squares.filter((square) => square.rule === rule) as { series, cell } (series)}
              <td style:--shade="{cell ? shade(cell.mean) : 0}%">
                <Accuracy figure={cell} />
                {#if KNOWN[series]}<strong>{KNOWN[series]}</strong>{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
  <p class="caption">
    Test accuracy in percent, mean ± standard deviation; a stronger blue is better. Every cell has
    its own λ.
  </p>
  {#snippet second()}
    <Leads differences={run.summary.differences} name={change} group={() => 'Starting from HSVM'} />
  {/snippet}
</Results>

<style>
  td,
  thead th + th {
    text-align: center;
  }
  td {
    width: 20%;
    height: 3rem;
    padding-inline: 0.2rem;
    background: color-mix(in oklab, var(--accent) var(--shade), var(--surface));
  }
  strong {
    display: block;
    font-size: var(--text-small);
  }
  @media (width < 34rem) {
    th {
      padding-inline: 0.2rem;
    }
    td :global(small) {
      display: block;
    }
  }
</style>
