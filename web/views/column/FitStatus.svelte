<!-- @component A column's accuracy, and how near to optimal its fit is certified to be. -->
<script lang="ts">
  import type { Session } from '../../state/session.svelte';
  import { percent } from '../format';
  import Certified from './Certified.svelte';

  const { session, column }: { session: Session; column: number } = $props();

  const fit = $derived(session.snapshots[column]?.fit);
  const { share, rows } = $derived(session.accuracy(column));
  const measure = $derived(session.dataset?.multi_label ? 'overlap' : 'accuracy');
</script>

<div class="status" data-status={fit?.status ?? 'untrained'}>
  <p>
    <strong data-accuracy>{percent(share)}</strong>
    <span class="caption">{rows} {measure}</span>
  </p>
  <Certified {session} {column} />
</div>

<style>
  .status {
    display: flex;
    align-items: end;
    justify-content: space-between;
    gap: 0 0.5rem;
    font-variant-numeric: tabular-nums;
  }
  strong {
    display: block;
    font-size: var(--text-title);
    letter-spacing: -0.02em;
    line-height: 1.1;
  }
  @container (width < 13rem) {
    .status {
      flex-direction: column;
      align-items: start;
    }
    strong {
      display: inline;
      font-size: 1.0625rem;
    }
    .caption {
      font-size: 0.6875rem;
    }
  }
</style>
