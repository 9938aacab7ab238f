<!-- @component The taxonomy once, with each model's accuracy, α and ‖W‖ at every node. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { tick, untrack } from 'svelte';
  import { described } from '../controls/hint';
  import { ROOT } from '../state/graph';
  import { count } from '../views/format';
  import { columnName, modelColour } from '../views/names';
  import Swatch from '../views/Swatch.svelte';
  import { openAtFirst } from '../views/tabs/confusion';
  import type { Assessing } from './assessing.svelte';
  import LongTable from '../controls/LongTable.svelte';
  import NodeCell from './NodeCell.svelte';
  import { foundLines, outlineLines, type Line } from './outline';
  import Pane from './Pane.svelte';
  import type { Selection } from './selection.svelte';

  const { assessing, selection }: { assessing: Assessing; selection: Selection } = $props();
  /** A taxonomy this small is open at first. Of any other, all the top branches should show. */
  const SMALL = 30;
  const FEW_BRANCHES = 3;
  const DEEPEST_INDENT = 8;

  const session = $derived(assessing.session);
  const graph = $derived(session.graph);
  const scores = $derived(assessing.assessment?.nodes);

  let table = $state<LongTable>();
  let query = $state('');
  /** A model's number puts its weakest branches first. */
  let order = $state<'taxonomy' | 'rows' | number>('taxonomy');
  let open = $derived(new Set(openAtFirst(graph, graph.size <= SMALL ? SMALL : FEW_BRANCHES)));

  function rank(node: number): number {
    const own = scores?.[typeof order === 'number' ? order : 0];
    if (order === 'taxonomy' || !own) return 0;
    if (order === 'rows') return -own.rows[node];
    return own.rows[node] > 0 ? own.right[node] / own.rows[node] : 2;
  }

  const lines = $derived(query.trim() ? foundLines(graph, query) : outlineLines(graph, open, rank));

  function toggle(node: number): void {
    open = new Set(open.has(node) ? [...open].filter((other) => other !== node) : [...open, node]);
  }

  function pick(node: number): void {
    selection.pickBranch(node);
    if (!assessing.isVerdict) session.pointing.select(node);
  }

  function unfold(event: KeyboardEvent, { node, isOpen }: Line): void {
    if (isOpen === undefined || event.key !== (isOpen ? 'ArrowLeft' : 'ArrowRight')) return;
    event.preventDefault();
    toggle(node);
  }

  // A branch that is picked elsewhere is brought into view.
  $effect(() => {
    const { branch } = selection;
    untrack(() => {
      if (branch === ROOT) return;
      if (!lines.some(({ node }) => node === branch)) {
        open = new Set([...open, ...graph.above(graph.parents[branch])]);
        query = '';
      }
      void tick().then(() => table?.show(lines.findIndex(({ node }) => node === branch)));
    });
  });
</script>

{#snippet sorter(value: typeof order, name: string, hint: string, colour?: string)}
  <th
    scope="col"
    class={{ node: value === 'taxonomy', rows: value === 'rows' }}
    aria-sort={order === value ? 'ascending' : undefined}
  >
    <button
      type="button"
      style:color={colour}
      data-hint={hint}
      {...described(hint)}
      onclick={() => (order = value)}
    >
      {name}{#if order === value && value !== 'taxonomy'}&nbsp;<ChevronDown size="1em" />{/if}
    </button>
  </th>
{/snippet}

<Pane title="Taxonomy">
  {#snippet controls()}
    <p class="caption key">
      {session.dataset?.multi_label
        ? 'Share of each branch’s labels found'
        : 'Accuracy on each branch’s rows'}, and its difference from {columnName(
        session.scene,
        assessing.columns[0],
      )} before rounding, in colour if it is clear
    </p>
    <input
      type="search"
      aria-label="Find a node"
      placeholder="Find a node"
      {...described('Lists the nodes whose paths hold this.')}
      bind:value={query}
    />
  {/snippet}
  <LongTable bind:this={table} label="Nodes" count={lines.length} lineHeight={2.25} leastWidth={46}>
    {#snippet head()}
      <tr>
        {@render sorter('taxonomy', 'Node', 'List in the taxonomy’s order.')}
        {@render sorter('rows', 'Tested', 'List the branches with the most tested rows first.')}
        {#each assessing.columns as column, model (column)}
          {@render sorter(
            model,
            columnName(session.scene, column),
            'List this model’s weakest branches first.',
            modelColour(session.scene, column),
          )}
        {/each}
      </tr>
    {/snippet}
    {#snippet line(index)}
      {const { node, level, isOpen } = $derived(lines[index])}
      {const name = $derived(graph.names[node])}
      <tr
        class={{ picked: selection.branch === node }}
        data-line={name}
        onclick={() => pick(node)}
        onkeydown={(event) => unfold(event, lines[index])}
        onpointerenter={() => session.pointing.hover(node)}
        onpointerleave={() => session.pointing.hover(undefined)}
      >
        <th scope="row" style:padding-left="{0.2 + 0.7 * Math.min(level, DEEPEST_INDENT)}rem">
          <div>
            {#if isOpen === undefined}
              <span class="fold"></span>
            {:else}
              {const Chevron = $derived(isOpen ? ChevronDown : ChevronRight)}
              <button
                type="button"
                class="fold"
                tabindex="-1"
                aria-label="Branches of {name}"
                aria-expanded={isOpen}
                {...described('Opens or closes this branch.')}
                onclick={(event) => {
                  event.stopPropagation();
                  toggle(node);
                }}
              >
                <Chevron size="1rem" />
              </button>
            {/if}
            <button
              type="button"
              class="truncate"
              tabindex="-1"
              title={graph.fullName(node)}
              {...described('Look into this branch.')}
            >
              <Swatch palette={session.palette} nodes={[node]} />{name}
              {#if graph.parents[node].length > 1}
                <span class="caption">{graph.parents[node].length} parents</span>
              {:else if query.trim() && graph.parents[node][0] !== ROOT}
                <span class="caption">in {graph.shortNames[graph.parents[node][0]]}</span>
              {/if}
            </button>
          </div>
        </th>
        <td class="number">{count(scores?.[0].rows[node])}</td>
        {#each assessing.columns as column, model (column)}
          <NodeCell {node} {model} {scores} snapshot={session.throttled.snapshots[column]} />
        {/each}
      </tr>
    {/snippet}
  </LongTable>
  {#if lines.length === 0}<p class="caption none">No node has that name.</p>{/if}
</Pane>

<style>
  .key {
    flex: 1 1 12rem;
    font-size: 0.6875rem;
    line-height: 1.2;
  }
  input {
    width: 8.5rem;
  }
  th[scope='col'] {
    width: 8rem;
  }
  th.node {
    width: auto;
  }
  th.rows {
    width: 3.8rem;
    text-align: right;
  }
  th[scope='col'] button {
    font-weight: 600;
  }
  tr[data-line] {
    cursor: pointer;
  }
  th div {
    display: flex;
    align-items: center;
  }
  .fold {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    color: var(--ink-faint);
  }
  .none {
    position: absolute;
    inset: 50% 0 auto;
    text-align: center;
  }
</style>
