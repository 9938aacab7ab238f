<!-- @component The four columns for real data: each model's map of the selected branch, above that branch's nodes. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { described } from '../controls/hint';
  import Columns from '../views/column/Columns.svelte';
  import Legend from '../views/column/Legend.svelte';
  import { columnName } from '../views/names';
  import type { Assessing } from './assessing.svelte';
  import BranchBar from './BranchBar.svelte';
  import { BranchMaps } from './branchMaps.svelte';
  import BranchNodes from './BranchNodes.svelte';
  import MovedBorder from './MovedBorder.svelte';
  import PointMap from './PointMap.svelte';
  import type { Selection } from './selection.svelte';

  const { assessing, selection }: { assessing: Assessing; selection: Selection } = $props();

  /** With more leaves than this, a drawn taxonomy stands their names on end. */
  const MOST_DRAWN = 10;

  const session = $derived(assessing.session);
  const maps = untrack(() => new BranchMaps(assessing, selection));
  const isDrawn = $derived(
    session.showsPlane &&
      (session.dataset?.is_slice ||
        session.graph.leaves.length <= MOST_DRAWN ||
        session.scene.view.taxonomy === 'budget'),
  );
  const reference = $derived(columnName(session.scene, session.reference));

  $effect(() => {
    const { branch } = selection;
    untrack(() => session.pointing.zoom(branch));
  });
</script>

{#snippet map(column: number)}
  <PointMap
    {session}
    label="Map of {columnName(session.scene, column)}"
    map={maps.of(column)}
    reference={column === session.reference ? undefined : maps.of(session.reference)}
    isNamed={maps.three !== undefined}
    picked={selection.row}
    zoom={maps.zoom}
    onpick={(row) => {
      selection.column = column;
      selection.explain(row);
    }}
  />
  <MovedBorder
    {session}
    {column}
    map={maps.of(column)}
    reference={maps.of(session.reference)}
    isStale={maps.isStale}
  />
{/snippet}
{#snippet nodes(column: number)}<BranchNodes {assessing} {selection} {column} />{/snippet}

<BranchBar {assessing} {selection} {maps} />
<Columns
  {assessing}
  map={session.showsPlane ? undefined : map}
  taxonomy={isDrawn ? undefined : nodes}
/>
{#if session.showsPlane}
  <Legend {session} figures={isDrawn ? 'both' : 'map'} />
{:else}
  <p class="caption" data-maps={maps.three ? 'three_way' : 'slice'}>
    {#if maps.three}
      A map shows a sample of the test rows of three branches. Each lies in the sector that the
      model prefers, and a cross is in the wrong one. An arrow counts the dots that have gone over a
      border, less those that came back.
    {:else}
      The regions are a slice through each model. A cross is a row that the whole model gets wrong,
      so a point may lie in another region and still be right.
    {/if}
    A ring marks a row that {reference} puts elsewhere. Pick a point to see its row, or
    <button
      type="button"
      class="link"
      {...described('A slice through all the classes, with the borders drawn.')}
      onclick={() => session.show({ slice: true })}
    >
      draw the borders on one plane
    </button>.
  </p>
{/if}
{#if assessing.assessment?.verdict.basis === 'cross_validation'}
  <p class="caption" data-one-fit>
    The maps, α and ‖W‖ are those of one fit, which left out a quarter of the rows to test on.
    Accuracies and tables come from all the folds, so they can differ from a map about a row.
  </p>
{/if}
{#if !isDrawn}
  <p class="caption">
    Each node learns a vector. <b>α</b>, a link’s width, is how freely the model lets it learn, and
    <b>‖W‖</b>, a disc’s area, is how much it learned. ± counts rows won and lost against {reference}.
  </p>
{/if}
