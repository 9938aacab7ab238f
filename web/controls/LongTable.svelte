<!-- @component A table that scrolls within its box and draws only the lines in view. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { lineAfter } from './arrowKeys';

  interface Props {
    label: string;
    count: number;
    /** In rem. */
    lineHeight: number;
    /** The table scrolls sideways in a box narrower than this many rem. */
    leastWidth: number;
    head: Snippet;
    /** One `tr`. */
    line: Snippet<[number]>;
    /** Told the first line that is drawn, and how many. */
    onrange?: (first: number, count: number) => void;
  }

  const { label, count, lineHeight, leastWidth, head, line, onrange }: Props = $props();
  /** The lines drawn change in steps of this many, with as many to spare on either side. */
  const STEP = 10;

  let box = $state<HTMLElement>();
  let height = $state(0);
  let scrolled = $state(0);

  const pixels = $derived(
    lineHeight * parseFloat(getComputedStyle(document.documentElement).fontSize),
  );
  const span = $derived(Math.ceil(height / pixels) + 3 * STEP);
  const first = $derived(
    Math.max(0, STEP * (Math.floor(Math.min(scrolled / pixels, count) / STEP) - 1)),
  );
  const drawn = $derived(Math.max(0, Math.min(span, count - first)));

  $effect(() => onrange?.(first, span));

  /** Brings a line into view, unless it is. */
  export function show(index: number): void {
    const [top, room] = [index * pixels, height - 2 * pixels];
    if (box && (top < box.scrollTop || top > box.scrollTop + room)) box.scrollTop = top - room / 2;
  }

  /** The box is one stop for Tab. Arrow keys go from line to line, to the last button in each heading. */
  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const line =
      event.target instanceof Element
        ? event.target.closest<HTMLTableRowElement>('tbody tr')
        : null;
    const from = line ? first + line.sectionRowIndex - 1 : Math.ceil(scrolled / pixels) - 1;
    const next = lineAfter(event, from, count);
    if (next === undefined || !box) return;
    event.preventDefault();
    // The line that has the focus may be about to go.
    box.focus({ preventScroll: true });
    show(next);
    scrolled = box.scrollTop;
    await tick();
    const buttons = box
      .querySelector('tbody')
      ?.rows.item(1 + next - first)
      ?.querySelectorAll<HTMLElement>('th button');
    [...(buttons ?? [])].at(-1)?.focus({ preventScroll: true });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="group"
  aria-label={label}
  tabindex="0"
  {onkeydown}
  bind:this={box}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollTop)}
>
  <table
    style:min-width="{leastWidth}rem"
    style:--line-height="{lineHeight}rem"
    aria-rowcount={count + 1}
  >
    <thead>{@render head()}</thead>
    <tbody>
      <tr aria-hidden="true" style:height="{first * pixels}px"></tr>
      {#each Array.from({ length: drawn }, (_, offset) => first + offset) as index (index)}{@render line(
          index,
        )}{/each}
      <tr aria-hidden="true" style:height="{Math.max(0, count - first - drawn) * pixels}px"></tr>
    </tbody>
  </table>
</div>

<style>
  div {
    position: relative;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
    scrollbar-width: thin;
  }
  table {
    width: 100%;
    border-collapse: separate;
    border-spacing: 0;
    table-layout: fixed;
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }
  table :global(:is(th, td)) {
    padding: 0 0.5rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  thead :global(th) {
    height: 1.625rem;
  }
  tbody :global(:is(th, td)) {
    height: var(--line-height);
    font-weight: 400;
  }
  tbody :global(tr:hover) {
    background: var(--page);
  }
  tbody :global(tr.picked) {
    background: var(--accent-wash);
  }
  /* A name that is a button looks like the text around it. */
  table :global(button) {
    max-width: 100%;
    min-height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    outline-offset: -2px;
    text-align: inherit;
  }
</style>
