<!-- @component Finds a node by name. -->
<script lang="ts">
  import Field from '../../controls/Field.svelte';
  import type { Session } from '../../state/session.svelte';
  import Swatch from '../Swatch.svelte';

  interface Props {
    session: Session;
    label: string;
    hint?: string;
    /** Narrows the nodes on offer, and lists some before anything is typed. */
    among?: readonly number[];
    /** Lists none before anything is typed, all the same. */
    quiet?: boolean;
    onpick: (node: number) => void;
  }

  const { session, label, hint, among, quiet = false, onpick }: Props = $props();
  /** Drawing more at once would hold up the typing. */
  const PAGE = 200;

  let query = $state('');
  const graph = $derived(session.graph);
  const matches = $derived(query.trim() || (among && !quiet) ? graph.search(query, among) : []);
  let listed = $derived((void query, PAGE));

  function pick(node: number): void {
    query = '';
    onpick(node);
  }
</script>

<div>
  <Field {label} {hint}>
    {#snippet children(attributes)}
      <input
        {...attributes}
        type="search"
        autocomplete="off"
        bind:value={query}
        onkeydown={({ key }) => {
          if (key === 'Enter' && matches.length > 0) pick(matches[0]);
        }}
      />
    {/snippet}
  </Field>
  <div class="matches">
    {#each matches.slice(0, listed) as node (node)}
      <button type="button" title={graph.fullName(node)} onclick={() => pick(node)}>
        <Swatch palette={session.palette} nodes={[node]} />{graph.names[node]}
        {#if graph.parents[node][0]}
          <span class="caption">in {graph.shortNames[graph.parents[node][0]]}</span>
        {/if}
      </button>
    {:else}
      {#if query.trim()}<p role="status">No node has that name.</p>{/if}
    {/each}
    {#if matches.length > listed}<button
        type="button"
        class="caption"
        onclick={() => (listed += PAGE)}
      >
        Show more of the {matches.length}
      </button>{/if}
  </div>
</div>

<style>
  .matches {
    max-height: 12rem;
    overflow-y: auto;
    overflow-wrap: anywhere;
    scrollbar-width: thin;
  }

  button {
    display: block;
    width: 100%;
    min-height: calc(var(--control) - 0.25rem);
    padding: 0 0.4rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    outline-offset: -2px;
    text-align: left;
  }
  button:hover {
    background: var(--sunken);
  }
  button:first-of-type,
  p {
    margin-top: 0.3rem;
  }
</style>
