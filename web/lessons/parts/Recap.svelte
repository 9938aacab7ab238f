<!-- @component The paper's claims beside what the lessons found. -->
<script lang="ts">
  import { address } from '../../state/address.svelte';
  import { STOPS } from '../catalogue';
  import Onward from './Onward.svelte';

  /** The tests of the lessons' claims hold each finding to the models. */
  const FINDINGS = [
    {
      claim: 'HSVM’s answer depends on how the tree is drawn.',
      verdict: 'Holds',
      finding: 'Nodes that say nothing new move its borders and cost it accuracy.',
      detail: 'redundant-nodes/2',
    },
    {
      claim: 'A budget of 1 on every path removes that dependence.',
      verdict: 'In part',
      finding:
        'In general only as ρ nears 1, where the model is poor. Merging duplicates is exact.',
      detail: 'invariance',
    },
    {
      claim: 'NHSVM beats HSVM and the flat SVM on a lopsided tree.',
      verdict: 'Holds',
      finding:
        'By several points, once the rule is chosen on held-out rows. An even tree gains little.',
      detail: 'results',
    },
    {
      claim: 'The margin needs normalizing too.',
      verdict: 'Not confirmed',
      finding:
        'The weights α do most of the work. In a quick run the margin’s part is within the noise.',
      detail: 'margins/2',
    },
    {
      claim: 'Learning the budget is better still.',
      verdict: 'Not confirmed',
      finding:
        'SSVM reaches a lower objective, but in a quick run it has no clear lead in accuracy.',
      detail: 'results',
    },
  ];
</script>

<div class={['recap', 'stack', address.mode]}>
  <h1 tabindex="-1">What to take away</h1>
  <p class="gist">
    Let relatives share weights, but give every class the same budget, so that its depth in the
    taxonomy does not decide how strongly it is regularized.
  </p>
  <ul class="card">
    {#each FINDINGS as { claim, verdict, finding, detail } (claim)}
      <li>
        <h2>{claim}</h2>
        <strong class={{ holds: verdict === 'Holds' }}>{verdict}</strong>
        <p>
          {finding}
          <a href={address.href({ page: 'lessons', detail })}>
            Lesson {STOPS.find((stop) => stop.detail === detail)?.number}
          </a>
        </p>
      </li>
    {/each}
  </ul>
  <div class="row">
    <Onward primary href={address.href({ page: 'explore' })}>
      Explore, or bring your own data
    </Onward>
    <Onward href={address.href({ page: 'experiments' })}>Run the experiments at full size</Onward>
  </div>
</div>

<style>
  .recap {
    gap: 1.1rem;
    width: 100%;
    max-width: 54rem;
    margin: 1rem auto 0;
  }
  h1 {
    font-size: clamp(1.5rem, 2.3vw, 2rem);
    letter-spacing: -0.025em;
  }
  .gist {
    font-size: 1.125rem;
    line-height: 1.45;
  }
  ul {
    margin: 0;
    padding: 0 1rem;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 0.15rem 1rem;
    padding-block: 0.85rem;
    font-size: var(--text-large);
  }
  .present li {
    padding-block: 0.55rem;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  h2 {
    font-size: inherit;
  }
  strong {
    padding: 0.15rem 0.6rem;
    border-radius: 1rem;
    background: var(--warning-wash);
    color: var(--warning);
    font-size: var(--text-small);
  }
  .holds {
    background: color-mix(in srgb, var(--good) 10%, var(--surface));
    color: var(--good);
  }
  li p {
    grid-column: 1 / -1;
    color: var(--ink-soft);
  }
  li a {
    white-space: nowrap;
  }
  .row {
    gap: 0.75rem 1.5rem;
  }
</style>
