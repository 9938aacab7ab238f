<!-- @component One label's score as the sum over its nodes, with a bar for each term. -->
<script lang="ts">
  import { max } from 'd3-array';
  import type { Scoring } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { counted, decimal } from '../format';
  import Swatch from '../Swatch.svelte';

  interface Props {
    session: Session;
    title: string;
    scoring: Scoring;
    path: Scoring['predicted'];
    /** Nodes without weight add nothing, and are left out. */
    alpha: readonly number[];
  }

  const { session, title, scoring, path, alpha }: Props = $props();
  const MOST_TERMS = 12;

  const terms = $derived(path.nodes.filter((node) => alpha[node] > 0));
  const largest = $derived(max(scoring.node_scores, Math.abs) || 1);
</script>

<table>
  <caption>
    <span class="caption">{title}</span>
    <span class="label truncate">
      <Swatch palette={session.palette} nodes={path.leaves} />{session.graph.labelName(path.leaves)}
    </span>
    <strong class="number">{decimal(path.score)}</strong>
  </caption>
  <tbody>
    {#each terms.slice(0, MOST_TERMS) as node (node)}
      {const share = $derived(scoring.node_scores[node] / largest)}
      <tr>
        <th scope="row" class="truncate">{session.graph.names[node]}</th>
        <td class="bar">
          <span
            style:margin-left="{50 + 50 * Math.min(0, share)}%"
            style:width="{50 * Math.abs(share)}%"
            style:background={session.palette.colours[node]}
          ></span>
        </td>
        <td class="number">{decimal(scoring.node_scores[node])}</td>
      </tr>
    {/each}
    {#if terms.length > MOST_TERMS}
      <tr><td colspan="3">and {counted(terms.length - MOST_TERMS, 'more node')}</td></tr>
    {/if}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    table-layout: fixed;
  }
  caption {
    text-align: left;
  }
  .caption {
    display: block;
  }
  .label {
    display: inline-block;
    max-width: calc(100% - 3.5rem);
    font-weight: 500;
    vertical-align: top;
  }
  strong {
    float: right;
  }
  th,
  td {
    padding: 0;
    border: 0;
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: 400;
  }
  th {
    width: 45%;
  }
  .bar {
    width: 30%;
    background: linear-gradient(var(--line-strong) 0 0) center / 1px 100% no-repeat;
  }
  .bar span {
    display: block;
    height: 0.5rem;
  }
</style>
