<!-- @component The Lessons page: the overview, a page of a lesson or the recap. -->
<script lang="ts">
  import 'katex/dist/katex.min.css';
  import { untrack } from 'svelte';
  import Notice from '../controls/Notice.svelte';
  import { address } from '../state/address.svelte';
  import SlideKeys from '../views/shell/SlideKeys.svelte';
  import { ORDER, RECAP, STOPS } from './catalogue';
  import { CONTENTS } from './contents';
  import './lessons.css';
  import Heading from './parts/Heading.svelte';
  import Overview from './parts/Overview.svelte';
  import Recap from './parts/Recap.svelte';
  import Turner from './parts/Turner.svelte';

  const detail = $derived(address.route.detail.replace(/\/$/, ''));
  const stop = $derived(STOPS.find((other) => other.detail === detail));

  function turn(by: number): void {
    const next = Math.max(0, ORDER.indexOf(detail)) + by;
    if (next in ORDER) address.go({ detail: ORDER[next] });
  }

  let holder: HTMLElement;
  let shown = untrack(() => detail);

  // A new page starts at its title, for the eye and for the keyboard.
  $effect(() => {
    if (detail === shown) return;
    shown = detail;
    holder.querySelector('h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  });
</script>

<svelte:head><title>{stop?.lesson.claim ?? 'Lessons'} · NHSVM Explorer</title></svelte:head>
<SlideKeys onstep={turn} />

<div class={['lessons', address.mode]} bind:this={holder}>
  {#if stop}
    {const Content = $derived(CONTENTS[stop.detail])}
    <Heading {stop} />
    <Content />
    {#if address.mode === 'normal'}<Turner {stop} />{/if}
  {:else if detail === RECAP}
    <Recap />
  {:else}
    {#if detail}<Notice kind="error">
        There is no lesson at “{detail}”. Here are all of them.
      </Notice>{/if}
    <Overview />
  {/if}
</div>

<style>
  .lessons {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.25rem;
    max-width: 88rem;
    margin-inline: auto;
    padding: 1.5rem clamp(0.6rem, 3vw, 2.5rem) 3rem;
  }
  .lessons :global(h1) {
    outline: none;
  }
  /* Large enough for the back of a room. */
  .present {
    --text-small: 0.875rem;
    --text: 1rem;
    --text-large: 1.0625rem;
    font-size: var(--text);
    gap: 0.5rem;
    max-width: none;
    padding: 0.6rem 1.25rem 0.5rem;
  }
  .embed {
    gap: 0.5rem;
    max-width: 58rem;
    padding: 0.6rem;
  }
</style>
