<script lang="ts">
  import { studyRun } from '../../experiments/run.svelte';
  import Table3 from '../../experiments/Table3.svelte';
  import { modelColour } from '../../experiments/wording';
  import Page from '../parts/Page.svelte';
  import Question from '../parts/Question.svelte';
  import { tableScene } from '../scenes';
  import { inPoints, isUnconfirmed, leadIn, verdict } from '../studies';
  import { Terms } from '../terms.svelte';

  /** Each model, and the one that it sets out to improve on. */
  const STEPS = [
    ['hsvm', 'flat'],
    ['nhsvm', 'hsvm'],
    ['ssvm', 'nhsvm'],
  ];

  const run = studyRun('table3');
  const leads = $derived(STEPS.map(([first, second]) => leadIn(run.summary, first, second)));
  const means = $derived(leads.map((lead) => lead?.mean ?? 0));
  const [tree, budget, learning] = $derived(leads);

  const terms = new Terms(() => ({
    hsvm: { symbol: '\\text{HSVM}', meaning: 'uses the tree', colour: modelColour('hsvm') },
    nhsvm: { symbol: '\\text{NHSVM}', meaning: 'normalizes it', colour: modelColour('nhsvm') },
    ssvm: { symbol: '\\text{SSVM}', meaning: 'learns the budget', colour: modelColour('ssvm') },
  }));
</script>

<Page
  gist="Run the paper’s synthetic experiment, and see which of its claims come back."
  scene={tableScene()}
  {terms}
  lines={[
    '\\text{Flat} \\approx \\term{hsvm}{\\text{HSVM}} \\ll \\term{nhsvm}{\\text{NHSVM}} < \\term{ssvm}{\\text{SSVM}}',
  ]}
  equations="Table 3, unbalanced"
>
  {#snippet prose()}
    <p>
      The paper draws data on two trees. One is balanced. The other grows on one side only: each
      random cut splits off one class. On that tree it makes three claims: HSVM does no better than
      ignoring the tree, NHSVM does far better, and SSVM a little better again.
    </p>
    <p>
      A fair test gives each model its own λ, and NHSVM and SSVM their own rule and margin, all
      chosen on held-out rows. Each repeat draws new data, and a lead counts only if it stands clear
      of the noise between repeats.
    </p>
  {/snippet}

  {#snippet picture()}
    <Table3 link={(model) => terms.link(model in terms.all ? model : undefined)} />
  {/snippet}

  {#snippet question()}
    <Question
      ask="On the unbalanced tree, which step will gain the most here?"
      choices={['Flat to HSVM', 'HSVM to NHSVM', 'NHSVM to SSVM']}
      right={means.indexOf(Math.max(...means))}
      task="Press Run. It takes a while, and goes on if you turn the page."
      tried={run.state === 'done'}
      busy={run.state === 'running'}
      onshow={() => run.start()}
    >
      Using the tree gives <var>{inPoints(tree?.mean)}</var> ({verdict(tree)}). Normalizing gives
      <var>{inPoints(budget?.mean)}</var> ({verdict(budget)}). Learning the budget gives
      <var>{inPoints(learning?.mean)}</var> ({verdict(learning)}).
      {#if isUnconfirmed(learning)}
        So this run does not confirm the paper’s {inPoints(learning?.paper)} for SSVM.
      {/if}
    </Question>
  {/snippet}

  {#snippet caveat()}
    NHSVM’s gain here rests on choosing the rule. In lesson 4’s grid, compare ρ = 2 with max-min.
  {/snippet}
</Page>
