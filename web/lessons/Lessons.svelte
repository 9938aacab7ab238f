<!-- @component The Lessons page: the overview, or the page of a lesson that the address names. -->
<script lang="ts">
  import 'katex/dist/katex.min.css';
  import { untrack } from 'svelte';
  import Notice from '../controls/Notice.svelte';
  import { address } from '../state/address.svelte';
  import SlideKeys from '../views/shell/SlideKeys.svelte';
  import { STOPS } from './catalogue';
  import './lessons.css';
  import Heading from './parts/Heading.svelte';
  import Overview from './parts/Overview.svelte';
  import Turner from './parts/Turner.svelte';

  const detail = $derived(address.route.detail.replace(/\/$/, ''));
  /** −1 on the overview, which comes before the first stop. */
  const place = $derived(STOPS.findIndex((stop) => stop.detail === detail));
  const stop = $derived(place < 0 ? undefined : STOPS[place]);

  function turn(by: number): void {
    const next = place + by;
    if (next >= -1 && next < STOPS.length) address.go({ detail: STOPS[next]?.detail ?? '' });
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

<SlideKeys onstep={turn} />

<div class={['lessons', address.mode]} bind:this={holder}>
  {#if stop}
    <Heading {stop} />
    {#key stop}<stop.content />{/key}
    {#if address.mode === 'normal'}<Turner {place} />{/if}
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
  .present {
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
