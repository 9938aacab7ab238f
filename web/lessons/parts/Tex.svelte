<!-- @component Mathematics, in which `\term{id}{…}` is coloured and linked to the figure. -->
<script lang="ts">
  import katex from 'katex';
  import type { Terms } from '../terms.svelte';

  interface Props {
    tex: string;
    terms?: Terms;
    /** Whether it has a line of its own. */
    block?: boolean;
  }

  const { tex, terms, block = false }: Props = $props();
  let holder: HTMLElement;

  // Rendering to nodes, unlike rendering to text, needs no inline styles, which the site forbids.
  $effect(() => {
    katex.render(block ? `\\displaystyle ${tex}` : tex, holder, {
      macros: { '\\term': '{\\htmlData{term=#1}{#2}}', '\\norm': '\\lVert#1\\rVert' },
      trust: ({ command }) => command === '\\htmlData',
      strict: false,
    });
    for (const part of holder.querySelectorAll<HTMLElement>('[data-term]')) {
      $effect(() => terms?.link(part.dataset.term)(part));
    }
  });
</script>

<span class={{ block }} bind:this={holder}></span>

<style>
  .block {
    display: block;
    color: var(--ink);
    text-align: center;
  }
  span :global([data-term]) {
    display: inline-block;
    margin-inline: 0.04em;
    padding: 0.08em 0.12em;
    border-radius: 0.25em;
    color: var(--term-ink);
  }
  span :global([data-lit]) {
    background: var(--term-wash);
    box-shadow: 0 0 0 1px var(--term);
  }
</style>
