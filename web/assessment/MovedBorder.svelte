<!-- @component Under a branch's map: the border that lies furthest from where the reference has it. -->
<script lang="ts">
  import type { BranchMap } from '../engine';
  import type { Session } from '../state/session.svelte';
  import { counted } from '../views/format';
  import { columnName } from '../views/names';
  import { crossings } from './crossings';

  interface Props {
    session: Session;
    column: number;
    map: BranchMap | undefined;
    reference: BranchMap | undefined;
    /** Whether the maps may still change. */
    isStale: boolean;
  }

  const { session, column, map, reference, isStale }: Props = $props();

  const names = $derived(session.graph.shortNames);
  const words = $derived.by(() => {
    if (column === session.reference) return 'The borders that the others are compared with';
    if (!map || !reference) return '';
    const most = crossings(reference.preferred, map.preferred).at(0);
    return most
      ? `${names[most.to]} takes ${counted(most.rows, 'dot')} from ${names[most.from]}`
      : `The same borders as ${columnName(session.scene, session.reference)}, on balance`;
  });
</script>

<p
  class={['truncate', { caption: column === session.reference, stale: isStale }]}
  aria-busy={isStale}
  title={words}
  data-moved
>
  {words}
</p>

<style>
  p {
    min-height: 1.4em;
    padding: 0.2rem 0.15rem 0;
    font-size: var(--text-small);
  }
  .stale {
    opacity: 0.5;
  }
</style>
