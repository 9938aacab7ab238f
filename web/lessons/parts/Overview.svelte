<!-- @component The paper in a paragraph, its four models, and the list of lessons. -->
<script lang="ts">
  import type { ModelKind } from '../../engine';
  import { modelColour, modelName } from '../../experiments/wording';
  import { address } from '../../state/address.svelte';
  import { OPENINGS, RECAP } from '../catalogue';
  import Onward from './Onward.svelte';

  const IDEAS: Record<ModelKind, string> = {
    flat: 'Ignores the taxonomy',
    hsvm: 'Lets relatives share, but favours deep classes',
    nhsvm: 'Treats deep and shallow classes alike',
    ssvm: 'Also learns how much to share',
  };

  const href = (detail: string): string => address.href({ page: 'lessons', detail });
</script>

<div class={['overview', address.mode]}>
  <header class="stack">
    <h1 tabindex="-1">Normalized Hierarchical SVM, step by step</h1>
    <p>
      Classes often come in a taxonomy: a cat is an animal, a bus is a vehicle. A hierarchical SVM
      uses that to let relatives share what they learn. But it also reacts to how the tree happens
      to be drawn, and on a lopsided tree that can cancel the gain. The paper shows why, and how to
      cure it. These lessons build its four models, and then check its claims.
    </p>
    <dl>
      {#each Object.entries(IDEAS) as [model, idea] (model)}
        <dt style:color={modelColour(model)}>{modelName(model)}</dt>
        <dd>{idea}</dd>
      {/each}
    </dl>
    <p>
      You need vectors and dot products, and it helps to have met an SVM. Allow about an hour. Every
      model trains in your browser as you read.
    </p>
    <div class="row">
      <Onward primary href={href(OPENINGS[0].detail)}>Start with lesson 1</Onward><Onward
        href={href(RECAP)}
      >
        Skip to the findings
      </Onward><Onward href={address.href({ page: 'experiments' })}>Run the experiments</Onward>
    </div>
    <p class="caption">
      After Choi, Sasaki and Srebro, <a href="https://arxiv.org/abs/1508.02479">
        arXiv:1508.02479
      </a>. Numbers in brackets are its equations.
    </p>
  </header>

  <ol class="card">
    {#each OPENINGS as { detail, lesson, number } (detail)}
      <li>
        <a href={href(detail)}>
          <span class="number">{number}</span>
          <strong>{lesson.claim}</strong>
          <span class="caption">{Object.values(lesson.pages).join(' · ')}</span>
        </a>
      </li>
    {/each}
  </ol>
</div>

<style>
  .overview {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
    align-items: start;
    gap: 2rem 4rem;
    width: 100%;
    max-width: 70rem;
    margin: clamp(0rem, 4vw - 1rem, 2.5rem) auto 0;
  }
  .present {
    margin-top: 1rem;
  }
  header {
    gap: 1.1rem;
  }
  h1 {
    font-size: clamp(1.75rem, 3vw, 2.5rem);
    letter-spacing: -0.03em;
    line-height: 1.1;
  }
  p:not(.caption),
  dl {
    color: var(--ink-soft);
    font-size: 1rem;
    line-height: 1.6;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.15rem 1.25rem;
  }
  .row {
    gap: 0.75rem 1.5rem;
  }
  dt {
    font-weight: 600;
  }
  ol {
    margin: 0;
    padding: 0.4rem;
    list-style: none;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li a {
    display: grid;
    grid-template-columns: 1.25rem minmax(0, 1fr);
    column-gap: 0.9rem;
    padding: 0.45rem 0.6rem;
    border-radius: var(--radius);
    color: inherit;
    text-decoration: none;
  }
  .present li .caption {
    display: none;
  }
  li a:hover {
    background: var(--accent-wash);
  }
  .number {
    grid-row: span 2;
    color: var(--ink-faint);
    font-size: var(--text-large);
  }
  strong {
    font-size: var(--text-large);
  }
</style>
