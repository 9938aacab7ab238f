<!-- @component The winner's and the runner-up's scores at a place, as sums along their paths. -->
<script lang="ts">
  import type { Scoring } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { decimal, percent } from '../format';
  import Swatch from '../Swatch.svelte';

  interface Props {
    session: Session;
    scoring: Scoring;
    alpha: readonly number[];
    side: 'top' | 'bottom';
    /** The name of the row under the pointer, if it has one. */
    rowName: string | undefined;
  }

  const { session, scoring, alpha, side, rowName }: Props = $props();
  const MOST_TERMS = 4;

  function sum(nodes: number[]): string {
    const terms = nodes
      .filter((node) => alpha[node] > 0)
      .map((node) => ` + ${decimal(scoring.node_scores[node])}`.replace('+ −', '− '));
    if (terms.length < 2) return '';
    if (terms.length > MOST_TERMS) terms.splice(2, terms.length - 3, ' + …');
    return terms.join('').replace(/^ \+ /, '').replace(/^ − /, '−') + ' =';
  }
</script>

<div class={['scores', side]}>
  {#if rowName}<div class="truncate">{rowName}</div>{/if}
  {#each [scoring.predicted, scoring.runner_up] as path, rank (rank)}
    {#if path}
      <p class={{ winner: rank === 0 }}>
        <span class="name truncate">
          <Swatch palette={session.palette} nodes={path.leaves} />{session.graph.labelName(
            path.leaves,
          )}
        </span>
        <span class="terms truncate">{sum(path.nodes)}</span>
        <span class="number">{decimal(path.score)}</span>
      </p>
    {/if}
  {/each}
  {#if scoring.trusted}
    {const { node, probability } = $derived(scoring.trusted)}
    <div class="truncate" data-trusted>
      {#if node === undefined}No answer can be trusted here
      {:else}Answer: <strong>{session.graph.shortNames[node]}</strong>, {percent(probability)} sure{/if}
    </div>
  {/if}
</div>

<style>
  .scores {
    position: absolute;
    inset-inline: 0.25rem;
    max-width: 24rem;
    padding: 0.2rem 0.4rem;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--surface) 94%, transparent);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--ink-soft);
    font-size: 0.6875rem;
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  .top {
    top: 0.25rem;
  }
  .bottom {
    bottom: 0.25rem;
  }
  p {
    display: flex;
    gap: 0.3em;
  }
  .name {
    flex: none;
    max-width: 45%;
  }
  .terms {
    margin-left: auto;
  }
  .winner :is(.name, .number) {
    color: var(--ink);
    font-weight: 600;
  }
</style>
