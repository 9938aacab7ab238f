<!-- @component One model at one node of the outline. -->
<script lang="ts">
  import type { NodeScores, Snapshot } from '../engine';
  import { decimal, percent, signedPoints } from '../views/format';

  interface Props {
    node: number;
    model: number;
    /** By model. */
    scores: NodeScores[] | undefined;
    snapshot: Snapshot | undefined;
  }

  const { node, model, scores, snapshot }: Props = $props();

  const accuracyOf = (own?: NodeScores): number => (own ? own.right[node] / own.rows[node] : NaN);
  const accuracy = $derived(accuracyOf(scores?.[model]));
  const lead = $derived(accuracy - accuracyOf(scores?.[0]));
  const isClear = $derived(scores?.[model].is_clear[node]);
</script>

<td style:--share={accuracy || 0}>
  <p>
    {percent(accuracy)}
    {#if model > 0 && Math.abs(lead) >= 0.0005}
      <span class={['lead', isClear && (lead > 0 ? 'helps' : 'hurts')]}>{signedPoints(lead)}</span>
    {/if}
  </p>
  {#if snapshot?.alpha[node]}
    <p class="weights">
      α <span data-alpha>{decimal(snapshot.alpha[node])}</span> · ‖W‖
      <span data-norm>{decimal(snapshot.fit?.weight_norms[node])}</span>
    </p>
  {/if}
</td>

<style>
  td {
    background: linear-gradient(var(--line-strong) 0 0) 0.5rem 100% /
      calc((100% - 1rem) * var(--share)) 2px no-repeat;
    line-height: 1.15;
  }
  .lead,
  .weights {
    color: var(--ink-faint);
    font-size: 0.6875rem;
  }
  .weights {
    margin-right: -0.5rem;
    font-variant-numeric: normal;
  }
  .helps,
  .hurts {
    font-weight: 600;
  }
  .helps {
    color: var(--good);
  }
  .hurts {
    color: var(--danger);
  }
</style>
