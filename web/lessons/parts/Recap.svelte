<!-- @component The paper's claims beside what the lessons found. -->
<script lang="ts">
  import { address } from '../../state/address.svelte';
  import type { Detail } from '../catalogue';
  import { quoted, UNBALANCED } from '../findings';
  import Onward from './Onward.svelte';
  import See from './See.svelte';

  const FINDINGS: { claim: string; verdict: string; finding: string; detail: Detail }[] = [
    {
      claim: 'HSVM’s answer depends on how the tree is drawn.',
      verdict: 'Holds',
      finding:
        'Nodes that say nothing new move its borders. What that costs in accuracy depends on λ.',
      detail: 'redundant-nodes/2',
    },
    {
      claim: 'With a budget of 1 on every path, duplicated nodes do not matter.',
      verdict: 'In part',
      finding: 'Only as ρ nears 1, where the deep nodes starve. Merging duplicates is exact.',
      detail: 'invariance',
    },
    {
      claim: 'NHSVM beats HSVM by six points on a one-sided synthetic tree.',
      verdict: 'In part',
      finding: `Tuned, it gains five. With an intercept it gains ${quoted(UNBALANCED.normalizingWithIntercept)}.`,
      detail: 'results',
    },
    {
      claim: 'Both the weights and the margin need normalizing.',
      verdict: 'In part',
      finding:
        'On that tree the α of ρ = 2 does most of the work. Max-min alone, or the margin alone, gains under a point.',
      detail: 'margins/2',
    },
    {
      claim: 'Learning α is better still.',
      verdict: 'Not here',
      finding: `On that tree, tuned, SSVM trails NHSVM by ${quoted(UNBALANCED.learning)}.`,
      detail: 'results',
    },
    {
      claim: 'Normalizing helps on real data.',
      verdict: 'In part',
      finding:
        'With max-min it did on our two uneven taxonomies, and tied on four more even ones. We could not rerun the paper’s own.',
      detail: 'real-data',
    },
  ];
</script>

<div class={['recap', 'stack', address.mode]}>
  <h1 tabindex="-1">What to take away</h1>
  <p class="gist">
    Let relatives share weights, but give every class the same budget, so that its depth in the
    taxonomy does not decide how much it is penalized.
  </p>
  <ul class="card">
    {#each FINDINGS as { claim, verdict, finding, detail } (claim)}
      <li>
        <h2>{claim}</h2>
        <strong class={{ holds: verdict === 'Holds' }}>{verdict}</strong>
        <p>
          {finding}
          <See {detail} word="Lesson" />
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
  .present {
    gap: 0.6rem;
    max-width: none;
    margin-top: 0;
  }
  .present li {
    padding-block: 0.45rem;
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
  .row {
    gap: 0.75rem 1.5rem;
  }
</style>
