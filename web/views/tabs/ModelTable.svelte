<!-- @component A table with a column for each model. -->
<script lang="ts" module>
  export interface Row {
    name: string;
    hint?: string;
    /** The leaves whose colours go before the name, and which pointing at the row lights. */
    nodes?: number[];
    cell: (column: number) => string;
  }
</script>

<script lang="ts">
  import Scroller from '../../controls/Scroller.svelte';
  import type { Session } from '../../state/session.svelte';
  import Swatch from '../Swatch.svelte';
  import ModelName from './ModelName.svelte';

  interface Props {
    session: Session;
    /** Names the table and heads its first column. */
    label: string;
    rows: Row[];
  }

  const { session, label, rows }: Props = $props();
</script>

<Scroller {label}>
  <table>
    <thead>
      <tr>
        <th scope="col">{label}</th>
        {#each session.columns as column (column)}
          <th scope="col" class="number"><ModelName {session} {column} /></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { name, hint, nodes, cell }, index (index)}
        <tr
          onpointerenter={() => session.pointing.hover(nodes?.[0])}
          onpointerleave={() => session.pointing.hover(undefined)}
        >
          <th scope="row">
            {#if nodes}<Swatch palette={session.palette} {nodes} />{/if}{name}
            {#if hint}<span class="caption">{hint}</span>{/if}
          </th>
          {#each session.columns as column (column)}<td class="number">{cell(column)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  tbody tr:hover {
    background: var(--page);
  }
  .caption {
    margin-left: 0.5rem;
    font-weight: 400;
  }
  @media (width < 40rem) {
    table {
      font-size: 0.6875rem;
    }
    th,
    td {
      padding-inline: 0.15rem;
    }
    .caption {
      display: none;
    }
  }
</style>
