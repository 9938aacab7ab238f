<script lang="ts">
  import Grid from '../../experiments/Grid.svelte';
  import { studyRun } from '../../experiments/run.svelte';
  import Page from '../parts/Page.svelte';
  import Question from '../parts/Question.svelte';
  import { tableScene } from '../scenes';
  import { inPoints, isUnconfirmed, leadIn, verdict } from '../studies';
  import { Terms } from '../terms.svelte';

  const HSVM = 'ones hamming';

  const run = studyRun('grid');
  const [alpha, margin, both] = $derived(
    ['rho:2 hamming', 'ones normalized', 'rho:2 normalized'].map((series) =>
      leadIn(run.summary, series, HSVM),
    ),
  );

  const terms = new Terms(() => ({
    alpha: {
      symbol: '\\alpha_n',
      meaning: 'the first fix: one row of the grid for each rule',
      colour: 'var(--model-nhsvm)',
    },
    margin: {
      symbol: '\\Delta',
      meaning: 'the second fix: one column for each margin',
      colour: 'var(--model-hsvm)',
    },
  }));
</script>

<Page
  gist="NHSVM changes two things about HSVM. Change them one at a time."
  scene={tableScene()}
  {terms}
  lines={[
    '\\min_U\\; \\lambda \\sum_n \\frac{\\norm{U_n}^2}{\\term{alpha}{\\alpha_n}} + \\sum_i \\ell_i',
    '\\ell_i = \\max_y\\, \\bigl[ s(x_i,y) - s(x_i,y_i) + \\term{margin}{\\Delta(y,y_i)} \\bigr]',
  ]}
  equations="Equation (11)"
>
  {#snippet prose()}
    <p>
      Here is the whole model. Write <i>U</i> = √α <i>W</i> for a node’s vector as it enters the score,
      and α turns out to be a discount on that node’s penalty. The flat SVM, HSVM and NHSVM are then one
      problem, with different choices of α and Δ.
    </p>
    <p>
      The paper’s experiments change both together. This grid tries every pair on its lopsided tree,
      and tunes λ for each on held-out rows. It trains while you wait.
    </p>
  {/snippet}

  {#snippet picture()}
    <Grid rules={terms.link('alpha')} margins={terms.link('margin')} />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Starting from HSVM, which fix gains more accuracy on its own?"
      choices={['The node weights α', 'The margin']}
      right={(alpha?.mean ?? 0) >= (margin?.mean ?? 0) ? 0 : 1}
      task="Press Run. It takes a while, and goes on if you turn the page."
      tried={run.state === 'done'}
      busy={run.state === 'running'}
      onshow={() => run.start()}
    >
      α alone, with ρ = 2, gives <var>{inPoints(alpha?.mean)}</var> ({verdict(alpha)}). The margin
      alone gives <var>{inPoints(margin?.mean)}</var> ({verdict(margin)}), and both together
      <var>{inPoints(both?.mean)}</var>.
      {#if isUnconfirmed(margin)}
        So this run does not confirm the paper’s case for the margin.
      {/if}
    </Question>
  {/snippet}

  {#snippet caveat()}
    This is one kind of synthetic data, and the quick size is a tenth of the paper’s. More repeats
    narrow the intervals.
  {/snippet}
</Page>
