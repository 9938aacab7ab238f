<script lang="ts">
  import { max, min } from 'd3-array';
  import Button from '../../controls/Button.svelte';
  import Toggle from '../../controls/Toggle.svelte';
  import type { Session } from '../../state/session.svelte';
  import NodeSearch from '../explore/NodeSearch.svelte';
  import { STORIES } from '../explore/scenes';
  import SceneSlider from '../explore/SceneSlider.svelte';
  import { counted } from '../format';
  import { ROOT } from '../../state/graph';

  const { session }: { session: Session } = $props();
  /** A smaller taxonomy is all in view. */
  const SEARCHABLE_FROM = 25;

  const graph = $derived(session.graph);
  const scene = $derived(session.scene);
  const depth = $derived.by(() => {
    const depths = graph.leaves.map((leaf) => session.dataset?.taxonomy.depths[leaf]);
    return [...new Set([min(depths, Number), max(depths, Number)])].join(' to ');
  });

  function reveal(node: number): void {
    session.pointing.zoom(graph.parents[node].at(0) ?? ROOT);
    session.pointing.select(node);
  }
</script>

<p class="caption" data-shape>
  {graph.isDag ? 'A DAG' : 'A tree'} with {counted(graph.leaves.length, 'leaf', 'leaves')} at depth
  {depth}. {session.dataset?.is_slice ? '' : 'Select or drag a node to edit it.'}
</p>
{#if graph.size >= SEARCHABLE_FROM && !session.isAssessed}
  <NodeSearch {session} label="Find a node" hint="Zooms every figure in on it." onpick={reveal} />
{/if}
{#if graph.isDag && STORIES[scene.source.kind].lead !== 'budget'}
  <SceneSlider {session} name="budget" />
{/if}
<Toggle
  label="Merge duplicates"
  hint="Nodes over the same leaves count once."
  checked={scene.settings.merge_duplicates}
  onchange={(on) => session.edit((next) => (next.settings.merge_duplicates = on))}
/>
{#if scene.edits.length > 0}
  <Button
    hint="Go back to the taxonomy as it came."
    onclick={() => session.edit((next) => (next.edits = []))}
  >
    Revert {counted(scene.edits.length, 'edit')}
  </Button>
{/if}
