<!-- @component A formula over the key to its terms. Pointing at a term lights it in the figure. -->
<script lang="ts">
  import type { Terms } from '../terms.svelte';
  import Tex from './Tex.svelte';

  interface Props {
    lines: string[];
    /** Its numbers in the paper. */
    equations: string;
    terms: Terms;
  }

  const { lines, equations, terms }: Props = $props();
</script>

<section class="card" aria-label="Formula">
  <div class="lines">
    {#each lines as line, index (index)}<Tex block tex={line} {terms} />{/each}
  </div>
  <ul>
    {#each Object.entries(terms.all) as [id, { symbol, meaning }] (id)}
      <li>
        <button type="button" {@attach terms.link(id)}>
          <span class="symbol"><Tex tex={symbol} /></span>{meaning}
        </button>
      </li>
    {/each}
  </ul>
  <p class="caption">{equations} <span>· Point at a term to find it in the figure.</span></p>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
    padding: 0.75rem 0.6rem 0.5rem;
  }
  .lines {
    display: grid;
    gap: 0.35rem;
    font-size: var(--formula-size, 0.9375rem);
    text-align: center;
  }
  ul,
  li,
  button {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }
  ul {
    grid-template-columns: auto minmax(0, 1fr);
    margin: 0;
    padding: 0.4rem 0 0;
    border-top: 1px solid var(--line);
  }
  button {
    align-items: baseline;
    column-gap: 0.7rem;
    min-height: 1.5rem;
    padding: 0.15rem 0.4rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--ink-soft);
    line-height: 1.35;
    text-align: left;
    cursor: default;
  }
  button:global([data-lit]) {
    background: var(--term-wash);
  }
  .symbol {
    color: var(--term-ink);
    text-align: right;
    white-space: nowrap;
  }
  .caption {
    padding-inline: 0.4rem;
  }
  :global(.present) .caption span {
    display: none;
  }
</style>
