<!-- @component One titled picture in a figure. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Attachment } from 'svelte/attachments';

  interface Props {
    title: string;
    note?: string;
    /** Ties the panel to a term of the formula, whose colour its title takes. */
    link?: Attachment<HTMLElement>;
    /** The title's, where there is no term to take it from. */
    colour?: string;
    /** For a picture that fills its parent: its height, as a share of the usual one. */
    height?: number;
    /** Whether it takes a whole row of a narrow figure. */
    wide?: boolean;
    children: Snippet;
  }

  const { title, note, link, colour, height, wide, children }: Props = $props();
</script>

<section class={{ wide }} aria-label={title} {@attach link}>
  <header>
    <h2 style:color={colour}>{title}</h2>
    {#if note}<p class="caption">{note}</p>{/if}
  </header>
  <div class={{ filled: height }} style:--share={height}>{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr);
    gap: 0.3rem;
    border-radius: 0.1rem;
  }
  section:global([data-lit]) {
    box-shadow:
      0 0 0 0.25rem var(--surface),
      0 0 0 calc(0.25rem + 2px) var(--term);
  }
  header {
    line-height: 1.3;
  }
  h2 {
    color: var(--term-ink, var(--ink));
    font-size: max(0.875rem, var(--text));
  }
  p {
    font-variant-numeric: tabular-nums;
  }
  .filled {
    position: relative;
    display: grid;
    grid-template: 1fr / minmax(0, 1fr);
    min-height: calc(var(--share) * var(--picture-height));
  }
</style>
