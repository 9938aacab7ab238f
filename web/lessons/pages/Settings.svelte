<script lang="ts">
  import { address } from '../../state/address.svelte';
  import type { Detail } from '../catalogue';
  import Onward from '../parts/Onward.svelte';
  import See from '../parts/See.svelte';

  const ADVICE: [question: string, answer: string, detail?: Detail][] = [
    [
      'What should I expect?',
      'On our six real sets, NHSVM ranged from a point below the flat SVM to two above it. With only a row or two in each class, a good taxonomy can gain more.',
      'real-data',
    ],
    [
      'Which model?',
      'NHSVM. It matters most where leaves lie at very different depths, and there HSVM can do harm. SSVM is slower and seldom better.',
      'real-data',
    ],
    [
      'Which rule and margin?',
      'Max-min and the normalized margin. Use ρ = 2 only if held-out rows favour it: on our real data they never did.',
      'real-data/animals',
    ],
    [
      'Which λ?',
      'Start at 0.1 and press Tune. Several lessons share one λ to be quick, but tune before you choose a model, and never by the test rows.',
      'results/2',
    ],
    [
      'Which features?',
      'They often matter more than the model. Tune tries richer ones: parts and pairs of words for text, and features that bend the borders for numbers.',
    ],
    [
      'An untidy taxonomy?',
      'If it has chains of single children, merge duplicates. On a DAG, start from the paper’s T of 1.5. We have not measured whether another is better.',
      'invariance',
    ],
    [
      'Is a difference real?',
      'Only if its 95% interval leaves out 0. The page works these out for your data, and says when two models are too close to call.',
    ],
  ];
</script>

<article class={['stack', address.mode]} data-settled="true">
  <dl class="card">
    {#each ADVICE as [question, answer, detail] (question)}
      <div>
        <dt>{question}</dt>
        <dd>
          {answer}
          {#if detail}<See {detail} word="Lesson" />{/if}
        </dd>
      </div>
    {/each}
  </dl>
  {#if address.mode === 'normal'}
    <p>
      To try it, press Upload in Explore, and give it a table with one label for each row, written
      as a path such as <i>animal &gt; cat</i>. Your file stays in this browser.
    </p>
    <div><Onward primary href={address.href({ page: 'explore' })}>Bring your own data</Onward></div>
  {/if}
</article>

<style>
  article {
    max-width: 66rem;
    font-size: var(--text-large);
    line-height: 1.5;
  }
  .present {
    max-width: none;
  }
  dl {
    padding-inline: 1rem;
  }
  dl div {
    display: grid;
    grid-template-columns: 13rem minmax(0, 1fr);
    gap: 0.1rem 1.5rem;
    padding-block: 0.75rem;
  }
  dl div + div {
    border-top: 1px solid var(--line);
  }
  dt {
    font-weight: 600;
  }
  dd,
  p {
    color: var(--ink-soft);
  }
  @media (width < 40rem) {
    dl div {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
