<script lang="ts">
  import { studyRun } from '../../experiments/run.svelte';
  import Table3 from '../../experiments/Table3.svelte';
  import { modelColour } from '../../experiments/wording';
  import { quoted, UNBALANCED } from '../findings';
  import Page from '../parts/Page.svelte';
  import Question from '../parts/Question.svelte';
  import { tableScene } from '../scenes';
  import { againstPaper, inPoints, leadIn, verdict } from '../studies';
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
    ssvm: { symbol: '\\text{SSVM}', meaning: 'learns α', colour: modelColour('ssvm') },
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
      random cut splits off one class. On that tree it makes three claims. HSVM does no better than
      ignoring the tree, NHSVM does far better, and SSVM a little better again.
    </p>
    <p>
      We repeated this 20 times at full size, with every model tuned. Tuning gave NHSVM the rule ρ =
      2 every time, and the first two claims come back: NHSVM’s lead over HSVM is {quoted(
        UNBALANCED.normalizing,
      )}. The third does not. SSVM trails NHSVM by {quoted(UNBALANCED.learning)}. We do not know
      why. It fits α to the training rows, which need not suit new ones.
    </p>
    <p>
      The catch is that these models have no <strong>intercept</strong>, a constant part of each
      score. The first cut gives one class half of all rows, and without an intercept a model cannot
      simply favour it. Add a constant feature, and the flat SVM and HSVM gain five or six points,
      but NHSVM only three. Over six repeats its lead falls to {quoted(
        UNBALANCED.normalizingWithIntercept,
      )}. Switch it on in the figure and run again.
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
      task="Press Run, which takes a while."
      tried={run.state === 'done'}
      busy={run.state === 'running'}
      onshow={() => run.start()}
      answer="Using the tree gives {inPoints(tree?.mean)}, normalizing {inPoints(
        budget?.mean,
      )} ({verdict(budget)}), and learning α {inPoints(learning?.mean)}. {againstPaper(
        learning,
      )} the paper’s {inPoints(learning?.paper)} for that last step."
    />
  {/snippet}

  {#snippet caveat()}
    NHSVM’s gain here rests on ρ = 2, and on the missing intercept. With one, its lead at full size
    is {quoted(UNBALANCED.normalizingWithIntercept)}.
  {/snippet}
</Page>
