<script lang="ts">
  import Grid from '../../experiments/Grid.svelte';
  import { studyRun } from '../../experiments/run.svelte';
  import Page from '../parts/Page.svelte';
  import Question from '../parts/Question.svelte';
  import See from '../parts/See.svelte';
  import { tableScene } from '../scenes';
  import { inPoints, leadIn, verdict } from '../studies';
  import { Terms } from '../terms.svelte';

  const HSVM = 'ones hamming';

  const run = studyRun('grid');
  const [alpha, margin] = $derived(
    ['rho:2 hamming', 'ones normalized'].map((series) => leadIn(run.summary, series, HSVM)),
  );
  const [maxmin, hsvm] = $derived(
    ['maxmin hamming', HSVM].map((series) => run.cell('unbalanced', series)?.mean ?? 0),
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
    '\\ell_i = \\max_y\\, \\bigl[ \\term{margin}{\\Delta(y,y_i)} + s(x_i,y) - s(x_i,y_i) \\bigr]',
  ]}
  equations="Equation (11), where U is √α W"
>
  {#snippet prose()}
    <p>
      The flat SVM, HSVM and NHSVM are one problem, with different choices of α and of the margin Δ.
      The paper’s experiments change both together, so they cannot say which fix matters.
    </p>
    <p>
      This grid tries every pair on the paper’s one-sided tree, and tunes λ for each on held-out
      rows. Start at HSVM’s cell. Moving along its row changes only the margin, and moving down its
      column changes only α.
    </p>
    <p>
      At the paper’s full size, over three repeats, the weights of ρ = 2 alone gained 3.7 points.
      Max-min gives every path a budget of 1 too, and alone gained 0.8. The normalized margin alone
      gained 0.7. So equal budgets are not what wins here: it is where ρ = 2 spends them.
    </p>
  {/snippet}

  {#snippet picture()}
    <Grid rules={terms.link('alpha')} margins={terms.link('margin')} />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Starting from HSVM, which fix gains more accuracy on its own?"
      choices={['The α of ρ = 2', 'The margin']}
      right={(alpha?.mean ?? 0) >= (margin?.mean ?? 0) ? 0 : 1}
      task="Press Run. It takes a while, and goes on if you turn the page."
      tried={run.state === 'done'}
      busy={run.state === 'running'}
      onshow={() => run.start()}
      answer="The α of ρ = 2 alone gives {inPoints(alpha?.mean)} ({verdict(
        alpha,
      )}), but that of max-min {inPoints(maxmin - hsvm)}. The margin alone gives {inPoints(
        margin?.mean,
      )} ({verdict(margin)})."
    />
  {/snippet}

  {#snippet caveat()}
    This is one kind of synthetic data. On real text ρ = 2 is the worst rule, as <See
      detail="real-data/animals"
    /> shows.
  {/snippet}
</Page>
