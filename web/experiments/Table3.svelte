<!-- @component The paper's Table 3, run live and set beside the published figures. -->
<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import Scroller from '../controls/Scroller.svelte';
  import type { Published } from '../engine';
  import Accuracy from './Accuracy.svelte';
  import Leads from './Leads.svelte';
  import Results from './Results.svelte';
  import { studyRun } from './run.svelte';
  import { modelColour, modelName } from './wording';

  /** Lets a lesson tie a model's row to its formula. */
  const { link }: { link?: (model: string) => Attachment<HTMLElement> } = $props();

  const run = studyRun('table3');

  const treeName = (condition: string): string =>
    condition === 'balanced' ? 'Balanced tree' : 'Unbalanced tree';
  const published = (condition: string, series: string): Published | undefined =>
    run.trials.find((trial) => trial.condition === condition && trial.series === series)?.paper;
</script>

<Results
  {run}
  ready={run.summary.differences.length > 0}
  awaited="Each model’s lead over another will appear here."
>
  <Scroller label="Test accuracy">
    <table>
      <thead>
        <tr>
          <th scope="col" rowspan="2">Accuracy, %</th>
          {#each run.conditions as condition (condition)}
            <th scope="colgroup" colspan="2" class="tree">{treeName(condition)}</th>
          {/each}
        </tr>
        <tr>
          {#each run.conditions as condition (condition)}
            <th scope="col" class="number">Here</th>
            <th scope="col" class="number">Paper</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each run.series as series (series)}
          <tr {@attach link?.(series)}>
            <th scope="row" style:color={modelColour(series)}>{modelName(series)}</th>
            {#each run.conditions as condition (condition)}
              <td class="number here"><Accuracy figure={run.cell(condition, series)} /></td>
              <td class="number paper"><Accuracy figure={published(condition, series)} /></td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
  <p class="caption">
    Mean ± standard deviation over the repeats, each of which draws new data. The paper does not
    give its split into training and test rows, and the quick size is smaller still, so compare the
    leads rather than the levels.
  </p>
  {#snippet second()}
    <Leads
      differences={run.summary.differences}
      name={({ first, second }) => `${modelName(first)} over ${modelName(second)}`}
      group={treeName}
    />
  {/snippet}
</Results>

<style>
  .tree {
    color: var(--ink-soft);
    font-weight: 600;
    text-align: right;
  }
  tbody :is(th, td) {
    padding-block: 0.6rem;
    white-space: nowrap;
  }
  tbody th,
  .here {
    font-weight: 600;
  }
  .paper {
    color: var(--ink-soft);
  }
  :global(.present) tbody :is(th, td) {
    padding-block: 0.35rem;
  }
  @media (width < 34rem) {
    th,
    td {
      padding-inline: 0.3rem;
    }
    td :global(small) {
      display: block;
    }
  }
</style>
