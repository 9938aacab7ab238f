<!-- @component The children of one node in the taxonomy's preview. Each opens on demand. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { sum } from 'd3-array';
  import type { Branch } from '../files';
  import { count } from '../views/format';
  import BranchList from './BranchList.svelte';

  interface Props {
    branches: Branch[];
    parent: Branch;
    /** How many lines this list may fill before the reader opens anything. */
    room: number;
  }

  const { branches, parent, room }: Props = $props();

  const MOST_LISTED = 100;

  let toggled = $state<Record<number, boolean | undefined>>({});

  const listed = $derived(parent.children.slice(0, MOST_LISTED));
  const below = $derived(sum(listed, (child) => branches[child].fan_out));
  const startsOpen = $derived(listed.length + below <= room);
</script>

<ul>
  {#each listed as child (child)}
    {const branch = $derived(branches[child])}
    {const open = $derived(toggled[child] ?? startsOpen)}
    <li>
      <div class="line">
        {#if branch.fan_out > 0}
          <button type="button" aria-expanded={open} onclick={() => (toggled[child] = !open)}>
            <ChevronRight size="1.1em" /><span class="truncate">{branch.name}</span>
          </button>
        {:else}
          <span class="leaf truncate">{branch.name}</span>
        {/if}
        {#if branches[0].rows > 0}<span class="caption number">{count(branch.rows)}</span>{/if}
      </div>
      {#if open && branch.fan_out > 0}
        <BranchList
          {branches}
          parent={branch}
          room={((room - listed.length) * branch.fan_out) / below}
        />
      {/if}
    </li>
  {/each}
  {#if parent.fan_out > listed.length}
    <li class="leaf caption">and {count(parent.fan_out - listed.length)} more</li>
  {/if}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li > :global(ul) {
    margin-left: 0.5em;
    padding-left: 0.5em;
    border-left: 1px solid var(--line);
  }

  .line {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    min-height: 1.5rem;
  }

  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.2em;
    min-width: 0;
    min-height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    font-weight: 500;
  }

  button :global(svg) {
    flex: none;
    color: var(--ink-faint);
  }

  button[aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }

  .leaf {
    padding-left: 1.3em;
  }
</style>
