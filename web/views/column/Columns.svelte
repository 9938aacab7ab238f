<!-- @component The session's visible columns side by side, with their warnings. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Notice from '../../controls/Notice.svelte';
  import Pending from '../../controls/Pending.svelte';
  import type { Assessing } from '../../assessment/assessing.svelte';
  import { columnName } from '../names';
  import { differenceNote, followDifference } from './difference';
  import ModelColumn from './ModelColumn.svelte';

  interface Props {
    assessing: Assessing;
    editable?: boolean;
    /** What a column shows in place of its map of the plane, and of its drawn taxonomy. */
    map?: Snippet<[column: number]> | undefined;
    taxonomy?: Snippet<[column: number]> | undefined;
  }

  const { assessing, editable, map, taxonomy }: Props = $props();

  const session = $derived(assessing.session);
  const view = $derived(session.scene.view);
  const shown = $derived(
    view.enlarged !== undefined && session.columns.includes(view.enlarged)
      ? [view.enlarged]
      : session.columns,
  );
  const isWide = $derived(!map && (session.dataset?.aspect ?? 1) > 1.5);
  const pair = $derived(view.difference);
  const difference = followDifference(() => session);

  /** Columns often share a warning, which is then said once. */
  const warnings = $derived.by(() => {
    const warningsOf = (column: number): string[] => session.snapshots[column]?.warnings ?? [];
    return [...new Set(shown.flatMap(warningsOf))].map((text) => ({
      text,
      names: shown
        .filter((column) => warningsOf(column).includes(text))
        .map((column) => columnName(session.scene, column)),
    }));
  });
</script>

<div
  id="models"
  tabindex="-1"
  class="holder stack"
  data-settled={session.settled}
  aria-busy={session.waiting}
>
  <div
    class={['columns', { slow: session.slow, wide: isWide, swiped: taxonomy }]}
    style:--count={shown.length}
  >
    {#each shown as column (column)}
      {const disputed = $derived(pair?.includes(column) ? difference.value?.polygons : undefined)}
      <ModelColumn {assessing} {column} {editable} {disputed} {map} {taxonomy} />
    {/each}
  </div>
  {#if session.slow}<div class="preparing"><Pending text="Preparing the data…" /></div>{/if}
  {#if pair && difference.value && !map}
    <Notice>{differenceNote(session.scene, pair, difference.value)}</Notice>
  {/if}
  {#each warnings as { text, names } (text)}
    <Notice kind="warning"><strong>{names.join(', ')}:</strong> {text}</Notice>
  {/each}
</div>

<style>
  .holder {
    position: relative;
    outline: 0;
    container-type: inline-size;
    gap: 0.5rem;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(min(var(--count), 4), minmax(0, 1fr));
    gap: 0.6rem;
  }
  /* Four wide maps in a row would be too low to read. */
  .wide {
    grid-template-columns: repeat(min(var(--count), 2), minmax(0, 1fr));
  }
  .slow {
    opacity: 0.35;
    transition: opacity 200ms;
  }
  .preparing {
    position: absolute;
    inset: 6rem 0 auto;
  }
  @container (width < 44rem) {
    .columns {
      --taxonomy-height: 11rem;
      grid-template-columns: repeat(min(var(--count), 2), minmax(0, 1fr));
      gap: 0.5rem 0.4rem;
    }
  }
  @container (width < 30rem) {
    /* Names and numbers need the width, so these columns are swiped between. */
    .swiped {
      position: relative;
      grid-template-columns: repeat(var(--count), 84%);
      overflow-x: auto;
      scroll-snap-type: x mandatory;
    }
    .swiped > :global(*) {
      scroll-snap-align: start;
    }

    .wide {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
