<!-- @component The way to the selected branch, how it does, and what its maps show. -->
<script lang="ts">
  import MapIcon from '@lucide/svelte/icons/map';
  import { tick } from 'svelte';
  import Button from '../controls/Button.svelte';
  import { described } from '../controls/hint';
  import Popover from '../controls/Popover.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import Select from '../controls/Select.svelte';
  import { ROOT } from '../state/graph';
  import type { Assessing } from './assessing.svelte';
  import type { BranchMaps } from './branchMaps.svelte';
  import type { Selection } from './selection.svelte';
  import Weakest from './Weakest.svelte';

  const {
    assessing,
    selection,
    maps,
  }: { assessing: Assessing; selection: Selection; maps: BranchMaps } = $props();

  const MOST_CHOICES = 300;

  const session = $derived(assessing.session);
  const graph = $derived(session.graph);
  const choices = $derived(
    [
      ...new Set([
        ...(maps.branches ?? []),
        ...graph.children[selection.branch],
        ...graph.order.slice(1, MOST_CHOICES),
      ]),
    ].map((value) => ({ value, label: graph.fullName(value) })),
  );

  async function listMistakes(): Promise<void> {
    selection.kind = 'mistakes';
    session.show({ tab: 'rows' });
    await tick();
    const details = document.getElementById('details');
    details?.scrollIntoView();
    details?.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus();
  }
</script>

<div class="row">
  <nav aria-label="Branch shown">
    {#each graph.pathTo(selection.branch) as node (node)}
      {const name = $derived(node === ROOT ? 'All classes' : graph.names[node])}
      {#if node === selection.branch}
        <strong>{name}</strong>
      {:else}
        <button
          type="button"
          class="link"
          {...described('Go up to this branch.')}
          onclick={() => selection.pickBranch(node)}
        >
          {name}
        </button>&nbsp;›&nbsp;
      {/if}
    {/each}
  </nav>
  <div class="words">
    {#if maps.report}<Weakest {assessing} {selection} report={maps.report} />{/if}
  </div>
  <Button hint="List this branch’s rows that the picked model gets wrong." onclick={listMistakes}>
    See the mistakes
  </Button>
  {#if !session.showsPlane && maps.branches}
    {const branches = $derived(maps.branches)}
    <Popover named label="Maps" hint="Choose the three branches on the maps." icon={MapIcon}>
      {#if maps.canSlice}
        <Segmented
          label="Kind of map"
          value={maps.wantsSlice}
          options={[
            { value: false, label: 'Three-way', hint: 'Exact in any dimension.' },
            {
              value: true,
              label: 'Slice',
              hint: 'The plane that best separates this branch’s classes.',
            },
          ]}
          onchange={(value) => (maps.wantsSlice = value)}
        />
      {/if}
      {#if !(maps.wantsSlice && maps.canSlice)}
        {#each ['Right', 'Left', 'Below'] as label, place (label)}
          <Select
            {label}
            hint="The branch in that sector."
            value={branches[place]}
            options={choices}
            onchange={(chosen) => maps.choose(place, chosen)}
          />
        {/each}
      {/if}
    </Popover>
  {/if}
</div>

<style>
  .row {
    gap: 0.3rem 0.4rem;
    overflow-wrap: anywhere;
  }
  nav {
    margin-right: 0.6rem;
    font-size: var(--text-large);
  }
  .words {
    flex: 1 1 18rem;
  }
</style>
