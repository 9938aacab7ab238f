<!-- @component The taxonomy figures as a table. It follows their zoom. -->
<script lang="ts">
  import { max } from 'd3-array';
  import Button from '../../controls/Button.svelte';
  import Scroller from '../../controls/Scroller.svelte';
  import type { Session } from '../../state/session.svelte';
  import { count, decimal } from '../format';
  import Swatch from '../Swatch.svelte';
  import { ROOT } from '../../state/graph';

  interface Series {
    name: string;
    colour?: string;
    alpha: readonly number[];
    norms?: readonly number[];
  }

  const { session, series }: { session: Session; series: Series[] } = $props();
  const PAGE = 70;
  const BATCH = 14;
  const BATCH_PAUSE_MS = 30;
  const DEEPEST_INDENT = 10;

  const graph = $derived(session.graph);
  const pointing = $derived(session.pointing);
  const nodes = $derived(graph.below(pointing.top).filter((node) => node !== ROOT));
  let pages = $state(1);
  const wanted = $derived(Math.min(nodes.length, pages * PAGE));
  // Rows come a batch at a time, since all of a new taxonomy's at once would hold up the page.
  let drawn = $derived(Math.min(nodes.length, BATCH));
  $effect(() => {
    if (drawn >= wanted) return;
    const timer = setTimeout(() => (drawn = Math.min(wanted, drawn + BATCH)), BATCH_PAUSE_MS);
    return () => clearTimeout(timer);
  });
  const shown = $derived(nodes.slice(0, drawn));
  const largestNorm = $derived(max(series, ({ norms }) => max(norms ?? [])) ?? 0);
  const trained = $derived(series.some(({ norms }) => norms));
  const indent = (node: number): number =>
    Math.min(
      DEEPEST_INDENT,
      Math.max(0, graph.pathTo(node).length - Math.max(2, graph.pathTo(pointing.top).length)),
    );
</script>

{#snippet amount(value: number | undefined, whole: number, colour: string)}
  <td>
    <span
      class={['amount', { nothing: !value }]}
      style:--share={Math.min(1, (value ?? 0) / (whole || 1))}
      style:--colour={colour}
    >
      {decimal(value)}
    </span>
  </td>
{/snippet}

<Scroller label="Nodes">
  <table aria-busy={drawn < wanted}>
    <thead>
      <tr>
        <th scope="col">Node</th>
        {#if trained}<th scope="col" class="number">Rows</th>{/if}
        {#each series as { name, colour }, index (index)}
          <th scope="col"><strong style:color={colour}>{name}</strong> α</th>
          {#if trained}
            <th scope="col"><span class="visually-hidden">{name}</span> ‖W‖</th>
          {/if}
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each shown as node (node)}
        {const colour = $derived(session.palette.colours[node])}
        <tr
          class={{ lit: pointing.hovered === node || pointing.selected === node }}
          onpointerenter={() => pointing.hover(node)}
          onpointerleave={() => pointing.hover(undefined)}
        >
          <th scope="row" style:padding-left="calc(0.6rem + {indent(node)} * min(0.7rem, 1vw))">
            <button type="button" class="truncate" onclick={() => pointing.select(node)}>
              <Swatch palette={session.palette} nodes={[node]} />{graph.names[node]}
            </button>
          </th>
          {#if trained}<td class="number">{count(session.dataset?.rows_per_node[node])}</td>{/if}
          {#each series as { alpha, norms }, index (index)}
            {@render amount(alpha[node], 1, colour)}
            {#if trained}{@render amount(norms?.[node], largestNorm, colour)}{/if}
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if wanted < nodes.length}
    <p class="row caption">
      {count(wanted)} of {count(nodes.length)} nodes. Zoom in on a node to list its branch.
      <Button hint="List further nodes." onclick={() => (pages *= 2)}>Show more</Button>
    </p>
  {/if}
</Scroller>

<style>
  tr {
    background: var(--surface);
  }
  .lit {
    background: var(--page);
  }
  th:first-child {
    position: sticky;
    left: 0;
    background: inherit;
  }
  tbody :is(th, td) {
    padding-block: 0.1rem;
  }
  td,
  thead th {
    white-space: nowrap;
    font-weight: 400;
  }
  button {
    display: block;
    max-width: min(16rem, 40vw);
    min-width: 3rem;
    min-height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
  }
  .amount::after {
    display: inline-block;
    width: clamp(0.5rem, 3vw, 2.75rem);
    height: 0.45rem;
    margin-left: 0.4rem;
    background: linear-gradient(90deg, var(--colour) calc(100% * var(--share)), transparent 0);
    content: '';
  }
  .nothing {
    color: var(--ink-faint);
  }
  p {
    padding: 0.5rem 0.6rem;
  }
</style>
