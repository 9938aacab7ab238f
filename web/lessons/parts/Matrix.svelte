<!-- @component A small matrix with named rows, whose entries are shaded by their size. -->
<script lang="ts">
  import { max } from 'd3-array';
  import { decimal } from '../../views/format';

  interface Props {
    rows: number[][];
    rowNames: string[];
    columnNames: string[];
    /** Whether each row is followed by its length. */
    lengths?: boolean;
  }

  const { rows, rowNames, columnNames, lengths = false }: Props = $props();
  const largest = $derived(max(rows.flat(), Math.abs) || 1);
</script>

<table>
  <thead>
    <tr>
      <td></td>
      {#each columnNames as name (name)}<th scope="col">{name}</th>{/each}
      {#if lengths}<th scope="col">Length</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each rows as entries, row (row)}
      <tr>
        <th scope="row">{rowNames[row]}</th>
        {#each entries as entry, column (column)}
          <td class="entry" style:--strength="{(30 * Math.abs(entry)) / largest}%">
            {entry === 0 ? 0 : decimal(entry)}
          </td>
        {/each}
        {#if lengths}<td><var>{decimal(Math.hypot(...entries))}</var></td>{/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    table-layout: fixed;
  }
  th,
  td {
    padding: 0.2rem 0;
    border: 0;
    text-align: center;
  }
  tbody th {
    padding-right: 0.4rem;
    font-size: var(--text-small);
    text-align: right;
  }
  .entry {
    border: 1px solid var(--line);
    background: color-mix(in srgb, var(--term) var(--strength), var(--surface));
  }
</style>
