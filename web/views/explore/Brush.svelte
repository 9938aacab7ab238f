<!-- @component Chooses the class, or the set of classes, that painted points are given. -->
<script lang="ts">
  import Button from '../../controls/Button.svelte';
  import Select from '../../controls/Select.svelte';
  import type { Session } from '../../state/session.svelte';
  import Swatch from '../Swatch.svelte';

  const { session }: { session: Session } = $props();
  const MOST_BUTTONS = 16;

  const graph = $derived(session.graph);
  const brush = $derived(session.pointing.brush);
  const several = $derived(session.dataset?.multi_label ?? false);

  function choose(leaf: number): void {
    const others = brush.filter((other) => other !== leaf);
    const dropping = brush.includes(leaf) && others.length > 0;
    session.pointing.brush = !several ? [leaf] : dropping ? others : [...others, leaf];
  }
</script>

<div class="row" role="group" aria-label="Class to paint">
  {#if graph.leaves.length <= MOST_BUTTONS}
    <span class="caption">{several ? 'Paint with all of' : 'Paint with'}</span>
    {#each graph.leaves as leaf (leaf)}
      <Button aria-pressed={brush.includes(leaf)} onclick={() => choose(leaf)}>
        <span><Swatch palette={session.palette} nodes={[leaf]} />{graph.shortNames[leaf]}</span>
      </Button>
    {/each}
  {:else}
    <Select
      inline
      label="Paint with"
      hint="The class of the new points. Selecting a leaf in a taxonomy sets it too."
      value={brush[0]}
      options={graph.leaves.map((leaf) => ({ value: leaf, label: graph.fullName(leaf) }))}
      onchange={(leaf) => (session.pointing.brush = [leaf])}
    />
  {/if}
</div>
