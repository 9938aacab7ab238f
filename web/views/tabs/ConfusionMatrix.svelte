<!-- @component A confusion matrix whose groups open and close along the taxonomy. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Scroller from '../../controls/Scroller.svelte';
  import type { Session } from '../../state/session.svelte';
  import { count, percent } from '../format';
  import Swatch from '../Swatch.svelte';
  import { collapse, openAtFirst, OTHER, type LeafCell } from './confusion';

  interface Props {
    session: Session;
    cells: LeafCell[];
    onpick: ((truth: number, predicted: number) => void) | undefined;
  }

  const { session, cells, onpick }: Props = $props();
  const LINES_AT_FIRST = 12;
  const MOST_GROUPS = 40;
  const LONGEST_LEVEL_NAME = 6;

  const graph = $derived(session.graph);
  let open = $derived(openAtFirst(graph, LINES_AT_FIRST));
  const matrix = $derived(collapse(graph, cells, new Set(open), MOST_GROUPS));
  const nameOf = (node: number): string => (node === OTHER ? 'Others' : graph.shortNames[node]);

  // Names are never turned on end, so long ones give way to their lines' numbers.
  const isNumbered = $derived(
    matrix.groups.some((group) => nameOf(group).length > LONGEST_LEVEL_NAME),
  );

  function toggle(node: number): void {
    open = open.includes(node) ? open.filter((other) => other !== node) : [...open, node];
  }
</script>

<Scroller label="Confusion matrix">
  <table>
    <thead>
      <tr>
        <th scope="col">True ↓ · predicted →</th>
        {#if isNumbered}<td></td>{/if}
        {#each matrix.groups as node, index (node)}
          <th scope="col" class="across" aria-label={nameOf(node)} data-hint={nameOf(node)}>
            {isNumbered ? index + 1 : nameOf(node)}
          </th>
        {/each}
        <th scope="col" class="number">Kept within</th>
      </tr>
    </thead>
    <tbody>
      {#each matrix.lines as { node, level, open: isOpen } (node)}
        {const total = $derived(matrix.total(node))}
        <tr
          onpointerenter={() => session.pointing.hover(node === OTHER ? undefined : node)}
          onpointerleave={() => session.pointing.hover(undefined)}
        >
          <th scope="row" style:padding-left="{0.7 * Math.min(level, 8)}rem">
            {#if node === OTHER || graph.isLeaf(node)}
              <span class="name leaf truncate">
                {#if node !== OTHER}<Swatch palette={session.palette} nodes={[node]} />{/if}{nameOf(
                  node,
                )}
              </span>
            {:else}
              {const Chevron = $derived(isOpen ? ChevronDown : ChevronRight)}
              <button
                type="button"
                class="name truncate"
                aria-expanded={isOpen}
                onclick={() => toggle(node)}
              >
                <Chevron size="1rem" /><Swatch palette={session.palette} nodes={[node]} />{nameOf(
                  node,
                )}
              </button>
            {/if}
          </th>
          {#if isNumbered}<td class="number caption">
              {isOpen ? '' : matrix.groups.indexOf(node) + 1}
            </td>{/if}
          {#if isOpen}
            <td colspan={matrix.groups.length + 1}></td>
          {:else}
            {#each matrix.groups as predicted (predicted)}
              {const rows = $derived(matrix.rows(node, predicted))}
              <td
                class={['cell', { right: predicted === node && node !== OTHER }]}
                style:--share={Math.sqrt(rows / (total || 1))}
              >
                {#if rows > 0 && onpick && node !== OTHER && predicted !== OTHER}
                  <button
                    type="button"
                    class="count"
                    data-hint="{nameOf(node)} taken for {nameOf(predicted)}"
                    onclick={() => onpick(node, predicted)}
                  >
                    {count(rows)}
                  </button>
                {:else if rows > 0}{count(rows)}{:else}<span class="visually-hidden">0</span>{/if}
              </td>
            {/each}
            <td class="number">
              {percent(node === OTHER ? undefined : matrix.rows(node, node) / total)}
            </td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  table {
    min-width: 0;
  }
  th,
  td {
    padding-block: 0;
    border: 0;
    white-space: nowrap;
  }
  thead th {
    padding-bottom: 0.3rem;
    vertical-align: bottom;
  }
  .across {
    padding-inline: 0.25rem;
    text-align: center;
  }
  .count {
    width: 100%;
    min-height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
  }
  .name {
    display: block;
    max-width: min(15rem, 38vw);
    padding: 0;
    border: 0;
    background: none;
    line-height: 1.625rem;
  }
  .name :global(svg) {
    margin-right: 0.15rem;
    vertical-align: -0.2rem;
  }
  .leaf {
    padding-left: 1.15rem;
  }
  .cell {
    --tone: var(--model-hsvm);
    min-width: 2.9rem;
    padding-inline: 0.3rem;
    border: 1px solid var(--surface);
    background: color-mix(in srgb, var(--tone) calc(45% * var(--share)), var(--page));
    font-size: var(--text-small);
    text-align: center;
  }
  .right {
    --tone: var(--accent);
    font-weight: 600;
  }
</style>
