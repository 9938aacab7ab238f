<script lang="ts">
  import Notice from '../../controls/Notice.svelte';
  import Pending from '../../controls/Pending.svelte';
  import type { Norms } from '../../engine';
  import { Answer } from '../../state/answer.svelte';
  import type { Session } from '../../state/session.svelte';
  import { decimal } from '../format';
  import ModelTable, { type Row } from './ModelTable.svelte';

  const { session }: { session: Session } = $props();

  const trained = $derived(session.columns.filter((column) => session.snapshots[column]?.fit));
  // A norm needs a decomposition, which is too dear to repeat for every frame of training.
  const norms = new Answer<Map<number, Norms | undefined>>(() => session).follow(() => {
    if (session.playing && !session.settled) return undefined;
    const normsOf = async (column: number): Promise<[number, Norms | undefined]> => [
      column,
      await session.engine.norms(column),
    ];
    return async () => new Map(await Promise.all(trained.map(normsOf)));
  });

  const row = (key: keyof Norms, name: string, hint: string): Row => ({
    name,
    hint,
    cell: (column) => decimal(norms.value?.get(column)?.[key]),
  });
  const rows = [
    row('shared', 'Shared', 'the least size when any classes may share a direction'),
    row('structured_shared', 'Structured shared', 'the same, when only relatives may share'),
    row('frobenius', 'Frobenius', 'every class pays for itself'),
    row('trace', 'Trace', 'the sum of the singular values, small at low rank'),
  ];
</script>

{#if norms.error}
  <Notice kind="warning">{norms.error}</Notice>
{:else if norms.value}
  <ModelTable {session} label="Norm" {rows} />
  <p class="caption">
    Each is a norm of the matrix with one row for each leaf, the sum of the vectors along its path.
    The first three never decrease down the table.
  </p>
{:else}
  <Pending text="The norms follow once training ends…" />
{/if}
