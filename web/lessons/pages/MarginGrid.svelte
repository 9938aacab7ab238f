<script lang="ts">
  import Grid from '../../experiments/Grid.svelte';
  import { studyRun } from '../../experiments/run.svelte';
  import Page from '../parts/Page.svelte';
  import Question from '../parts/Question.svelte';
  import See from '../parts/See.svelte';
  import { tableScene } from '../scenes';
  import { inPoints, leadIn } from '../studies';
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
      meaning: 'the first fix: the rules down the side',
      colour: 'var(--model-nhsvm)',
    },
    margin: {
      symbol: '\\Delta',
      meaning: 'the second fix: the margins along the top',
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
  caption="Each repeat draws new data, and the seed picks which draws. Leave the intercept off for now: the lesson on Table 3 explains it."
>
  {#snippet prose()}
    <p>
      The flat SVM, HSVM and NHSVM are one problem, with different choices of α and of the margin Δ.
      The paper’s experiments change both together, so they cannot say which fix matters.
    </p>
    <p>
      This grid tries every pair, and tunes λ for each. The data is the paper’s synthetic test. A
      random cut splits off one class, another cut splits one off the rest, and so on ten times,
      which makes a
      <strong>one-sided tree</strong>. From HSVM’s cell, moving sideways changes only the margin,
      and moving up or down changes only α.
    </p>
    <p>
      At the paper’s full size, over three repeats, the α of ρ = 2 alone gained 3.7 points. Max-min
      gives every path a budget of 1 too, and alone gained 0.8. The normalized margin alone gained
      0.7.
    </p>
    <p>
      So on this data it matters more where the budget is spent than that it is equal. The likely
      reason is that these classes are made of cuts that whole branches share, which suits a rule
      that spends near the root. That does not carry over. On real, uneven taxonomies NHSVM gains
      with max-min and loses with ρ = 2, though there we have not measured the two fixes apart.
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
      task="Press Run, which takes a while."
      tried={run.state === 'done'}
      busy={run.state === 'running'}
      onshow={() => run.start()}
      answer="Changing α to ρ = 2 is worth {inPoints(
        alpha?.mean,
      )}, and changing the margin {inPoints(
        margin?.mean,
      )}. Equal budgets by max-min are worth {inPoints(
        maxmin - hsvm,
      )}. More repeats make these figures steadier."
    />
  {/snippet}

  {#snippet caveat()}
    This is one kind of synthetic data. On real text ρ = 2 is the worst rule, as <See
      detail="real-data/animals"
    /> shows.
  {/snippet}
</Page>
