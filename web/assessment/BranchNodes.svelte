<!-- @component One model at each child of the selected branch: its α, its ‖W‖, and how often it is right. -->
<script lang="ts">
  import { max } from 'd3-array';
  import { arrowKeys } from '../controls/arrowKeys';
  import { described } from '../controls/hint';
  import { decimal, percent, signedCount } from '../views/format';
  import { columnName } from '../views/names';
  import type { Assessing } from './assessing.svelte';
  import type { Selection } from './selection.svelte';

  const {
    assessing,
    selection,
    column,
  }: { assessing: Assessing; selection: Selection; column: number } = $props();

  const MOST_LISTED = 10;

  const session = $derived(assessing.session);
  const graph = $derived(session.graph);
  const snapshot = $derived(session.snapshots[column]);
  const scores = $derived(assessing.assessment?.nodes[assessing.columns.indexOf(column)]);
  /** A leaf is shown among its siblings. */
  const all = $derived(
    graph.children[
      graph.isLeaf(selection.branch) ? graph.parents[selection.branch][0] : selection.branch
    ],
  );
  const nodes = $derived.by(() => {
    const sizes = scores?.rows ?? session.dataset?.rows_per_node;
    const size = (node: number): number =>
      node === selection.branch ? Infinity : (sizes?.[node] ?? 0);
    const largest = new Set(all.toSorted((a, b) => size(b) - size(a)).slice(0, MOST_LISTED));
    return all.filter((node) => largest.has(node));
  });
  const largestNorm = $derived(
    max(session.snapshots, (own) => max(nodes, (node) => own?.fit?.weight_norms[node])) || 1,
  );
</script>

<table aria-label="Branches in {columnName(session.scene, column)}" {@attach arrowKeys}>
  <thead>
    <tr>
      <th scope="col">Branch</th><th scope="col" class="number weight">α</th><th
        scope="col"
        class="number weight"
      >
        ‖W‖
      </th><th scope="col" class="number share">Right</th><th scope="col" class="number gain">±</th>
    </tr>
  </thead>
  <tbody>
    {#each nodes as node, place (node)}
      {const [alpha, norm, gain] = $derived([
        snapshot?.alpha[node] ?? 0,
        snapshot?.fit?.weight_norms[node] ?? 0,
        assessing.gain(column, node) ?? 0,
      ])}
      <tr
        class={{ picked: node === selection.branch, lit: node === session.pointing.hovered }}
        data-name={graph.names[node]}
        onclick={() => selection.pickBranch(node)}
        onpointerenter={() => session.pointing.hover(node)}
        onpointerleave={() => session.pointing.hover(undefined)}
      >
        <th scope="row">
          <button
            type="button"
            tabindex={place === 0 ? 0 : -1}
            title={graph.fullName(node)}
            {...described('Look into this branch.')}
          >
            <svg viewBox="0 0 26 18" aria-hidden="true" style:color={session.palette.colours[node]}>
              <path class="stem" d="M1 0V{place === nodes.length - 1 ? 9 : 18}" />
              <path
                class={{ stem: alpha === 0 }}
                d="M1 9h17"
                stroke-width={1 + 4 * Math.min(1, alpha)}
              />
              <circle cx="18" cy="9" r={Math.max(2, 7 * Math.sqrt(norm / largestNorm))} />
            </svg>
            <span class="truncate">{graph.names[node]}</span>
          </button>
        </th>
        <td class="number weight">{alpha > 0 ? decimal(alpha) : ''}</td>
        <td class="number weight">{alpha > 0 ? decimal(norm) : ''}</td>
        <td class="number">{percent(scores && scores.right[node] / scores.rows[node])}</td>
        <td class={['number', gain > 0 ? 'won' : 'lost']}>{gain ? signedCount(gain) : ''}</td>
      </tr>
    {/each}
  </tbody>
</table>
{#if all.length > nodes.length}
  <p class="caption">The {nodes.length} largest of {all.length}. Branches, below, has them all.</p>
{/if}

<style>
  table {
    width: 100%;
    font-size: var(--text-small);
    table-layout: fixed;
  }
  th,
  td {
    padding: 0 0.1rem;
    border: 0;
    font-weight: 400;
  }
  .weight {
    width: 2.2rem;
  }
  td.weight {
    color: var(--ink-soft);
  }
  .share {
    width: 3.1rem;
  }
  .gain {
    width: 2.2rem;
  }
  tbody tr {
    cursor: pointer;
  }
  .lit {
    background: var(--page);
  }
  .picked {
    background: var(--accent-wash);
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.2rem;
    width: 100%;
    height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    outline-offset: -2px;
  }
  svg {
    flex: none;
    height: 100%;
    fill: currentColor;
  }
  path {
    stroke: currentColor;
    stroke-opacity: 0.55;
    transition: stroke-width 450ms;
  }
  circle {
    transition: r 450ms;
  }
  .stem {
    stroke: var(--line-strong);
    stroke-opacity: 1;
  }
  .won {
    color: var(--good);
  }
  .lost {
    color: var(--danger);
  }
</style>
