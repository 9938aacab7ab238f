<!-- @component A live picture with its controls, its numbers as a table, and its scene. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Disclosure from '../../controls/Disclosure.svelte';
  import type { Scene } from '../../engine';
  import { address, sceneHref } from '../../state/address.svelte';
  import Onward from './Onward.svelte';

  interface Props {
    picture: Snippet;
    /** How to read the picture. */
    caption?: string;
    controls?: Snippet;
    /** Absent where the picture is a table already. */
    table?: Snippet;
    scene: Scene;
  }

  const { picture, caption, controls, table, scene }: Props = $props();
</script>

<figure class={['card', address.mode]}>
  {@render picture()}
  {#if controls}<div class="controls">{@render controls()}</div>{/if}
  {#if caption && address.mode !== 'present'}<p class="caption">{caption}</p>{/if}
  <footer>
    {#if table}<Disclosure title="Show as a table">{@render table()}</Disclosure>{/if}
    {#if address.mode !== 'embed'}
      <p><Onward href={sceneHref(scene, address.mode)}>Open in Explore</Onward></p>
    {/if}
  </footer>
</figure>

<style>
  figure {
    --chart-text: var(--text-small);
    --magnify: 1.2;
    --picture-height: 19rem;
    container: figure / inline-size;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.7rem;
    padding: clamp(0.6rem, 1.3vw, 1.1rem);
    padding-bottom: 0.6rem;
  }
  .present {
    --magnify: 1.25;
    --picture-height: 14rem;
    gap: 0.45rem;
    padding: 0.7rem 0.8rem 0.3rem;
  }
  .controls {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 13rem), 1fr));
    align-items: start;
    gap: 0.5rem 2rem;
    padding: 0.6rem 0.8rem;
    border-radius: var(--radius);
    background: var(--page);
  }
  footer {
    position: relative;
    min-height: calc(var(--control) - 0.375rem);
  }
  footer:not(:has(*)) {
    display: none;
  }
  footer :global(summary) {
    width: fit-content;
  }
  footer p {
    position: absolute;
    top: 0;
    right: 0;
  }
  @media (width < 40rem) {
    figure {
      --magnify: 1;
      --picture-height: 13rem;
    }
  }
</style>
