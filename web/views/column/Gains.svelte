<!-- @component The classes that win and lose the most tested rows, against the column of reference. -->
<script lang="ts">
  import { greatest } from '../../state/extremes';
  import type { Assessing } from '../../assessment/assessing.svelte';
  import { signedCount } from '../format';
  import { columnName } from '../names';
  import Swatch from '../Swatch.svelte';

  const { assessing, column }: { assessing: Assessing; column: number } = $props();

  const session = $derived(assessing.session);
  const gain = (leaf: number): number => assessing.gain(column, leaf) ?? 0;
  const unit = $derived(session.dataset?.multi_label ? 'labels' : 'rows');
  const leaves = $derived(session.graph.leavesBelow(session.pointing.top));
  const extremes = $derived(
    [...new Set([greatest(leaves, gain), greatest(leaves, (leaf) => -gain(leaf))])].flatMap(
      (leaf) => (leaf !== undefined && gain(leaf) !== 0 ? leaf : []),
    ),
  );
</script>

<p class={['caption', { stale: assessing.isStale }]} data-gains>
  {#if column === session.reference}
    {#if session.columns.length > 1}The others are compared with this one.{/if}
  {:else if assessing.assessment}
    <span>
      {extremes.length > 0
        ? `Most ${unit} won and lost by a class:`
        : `Each class has as many right as in ${columnName(session.scene, session.reference)}.`}
    </span>
    {#each extremes as leaf (leaf)}
      <span class="class">
        <Swatch palette={session.palette} nodes={[leaf]} /><span
          class="truncate"
          title={session.graph.fullName(leaf)}
        >
          {session.graph.shortNames[leaf]}
        </span>&nbsp;<b class={gain(leaf) > 0 ? 'won' : 'lost'}>{signedCount(gain(leaf))}</b>
      </span>
    {/each}
  {/if}
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.6rem;
    min-height: 1.45em;
  }
  .class {
    display: flex;
    align-items: center;
    max-width: 100%;
    color: var(--ink-soft);
  }
  b {
    font-weight: 600;
  }
  p:not(.stale) .won {
    color: var(--good);
  }
  p:not(.stale) .lost {
    color: var(--danger);
  }
</style>
