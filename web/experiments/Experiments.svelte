<!-- @component The paper's synthetic experiments, and three that go beyond them. -->
<script lang="ts">
  import Grid from './Grid.svelte';
  import { studyRun } from './run.svelte';
  import Sweep from './Sweep.svelte';
  import Table3 from './Table3.svelte';

  const imbalance = studyRun('imbalance');
  const trainingRows = studyRun('training-rows');
</script>

<div class="page stack">
  <header class="stack">
    <h1>Experiments</h1>
    <p>
      Check the paper’s claims on your own machine. Each run draws fresh data as in the paper’s
      §8.1, lets every model choose its settings on held-out rows, and then measures it on rows that
      it has never seen. A run goes on while you look at other pages.
    </p>
  </header>

  <section class="card stack" aria-labelledby="table-3">
    <h2 id="table-3">Does Table 3 reproduce?</h2>
    <p>
      The paper reports that HSVM gains nothing from a one-sided tree, that NHSVM gains about six
      points there, and that SSVM adds nearly one more. Its models have no intercept. Switch one on
      to see how much of that gain remains.
    </p>
    <Table3 />
  </section>

  <section class="card stack" aria-labelledby="imbalance">
    <h2 id="imbalance">Does the gain grow as the tree leans?</h2>
    <p>
      The same eight classes hang from a tree that is balanced at depth 3 and wholly one-sided at
      depth 7.
    </p>
    <Sweep run={imbalance} axis="Depth" />
  </section>

  <section class="card stack" aria-labelledby="training-rows">
    <h2 id="training-rows">Do more rows close the gap?</h2>
    <p>
      A regularizer should matter less as data grows. These are Table 3’s one-sided tree and test
      rows, with fewer and with more rows to train on.
    </p>
    <Sweep run={trainingRows} axis="Training rows" logarithmic />
  </section>

  <section class="card stack" aria-labelledby="grid">
    <h2 id="grid">Which normalization does the work?</h2>
    <p>
      NHSVM changes two things about HSVM at once: the node weights α and the margin. Here they
      change one at a time, on the one-sided tree.
    </p>
    <Grid />
  </section>
</div>

<style>
  .page {
    gap: 1.25rem;
    max-width: 76rem;
    margin-inline: auto;
    padding: 1.75rem clamp(0.5rem, 2vw, 1.5rem) 4rem;
  }
  header {
    gap: 0.35rem;
    padding-inline: 0.25rem;
  }
  h1 {
    font-size: 1.6rem;
  }
  h2 {
    font-size: var(--text-title);
    line-height: 1.25;
  }
  p {
    max-width: 52rem;
    color: var(--ink-soft);
    font-size: var(--text-large);
  }
  h2 + p {
    margin-top: -0.4rem;
  }
  section {
    padding: 1.25rem clamp(0.75rem, 2vw, 1.5rem);
  }
</style>
