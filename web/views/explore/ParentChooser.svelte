<!-- @component Moves a node, gives it a further parent, or takes one away. -->
<script lang="ts">
  import GitFork from '@lucide/svelte/icons/git-fork';
  import Button from '../../controls/Button.svelte';
  import Popover from '../../controls/Popover.svelte';
  import Segmented from '../../controls/Segmented.svelte';
  import { editTaxonomy } from '../../state/edits';
  import type { Session } from '../../state/session.svelte';
  import NodeSearch from './NodeSearch.svelte';

  const { session, node }: { session: Session; node: number } = $props();

  let op = $state<'reparent' | 'add_parent'>('reparent');
  const graph = $derived(session.graph);
  const parents = $derived(graph.parents[node]);
  const candidates = $derived.by(() => {
    const barred = new Set([...graph.below(node), ...parents]);
    return graph.order
      .filter((other) => !barred.has(other))
      .sort((a, b) => Number(graph.isLeaf(a)) - Number(graph.isLeaf(b)));
  });

  function link(how: typeof op | 'remove_parent', parent: number): void {
    void editTaxonomy(session, { op: how, node: graph.ids[node], parent: graph.ids[parent] });
  }
</script>

<Popover named label="Parents" hint="Move this node, or give it a second parent." icon={GitFork}>
  {#each parents as parent (parent)}
    <div class="row">
      <span class="truncate">Under <strong>{graph.names[parent]}</strong></span>
      {#if parents.length > 1}
        <Button hint="Cut the link to this parent." onclick={() => link('remove_parent', parent)}>
          Unlink<span class="visually-hidden"> {graph.names[parent]}</span>
        </Button>
      {/if}
    </div>
  {/each}
  <Segmented
    label="Change"
    value={op}
    options={[
      { value: 'reparent', label: 'Move under', hint: 'Replace its parents with one.' },
      { value: 'add_parent', label: 'Also under', hint: 'Add a parent, which makes a DAG.' },
    ]}
    onchange={(value) => (op = value)}
  />
  <NodeSearch
    {session}
    label="New parent"
    hint="Or drag the node onto it; Shift adds a parent."
    among={candidates}
    onpick={(parent) => link(op, parent)}
  />
</Popover>

<style>
  .truncate {
    flex: 1;
  }
</style>
