<!-- @component A lesson's claim, with the way to its other page and to the other lessons. -->
<script lang="ts">
  import { address } from '../../state/address.svelte';
  import { OPENINGS, STOPS, type Stop } from '../catalogue';

  const { stop }: { stop: Stop } = $props();

  const siblings = $derived(STOPS.filter(({ lesson }) => lesson === stop.lesson));
  const href = (detail: string): string => address.href({ page: 'lessons', detail });
</script>

<header class={address.mode}>
  {#if address.mode !== 'embed'}
    <p class="source">
      Lesson {stop.number} of {OPENINGS.length}
      {#if stop.lesson.source}· in the paper, {stop.lesson.source}{/if}
    </p>
    <nav class="numbers" aria-label="Lessons">
      <a href={href('')}>All</a>
      {#each OPENINGS as { lesson, number, detail } (detail)}
        <a
          href={href(detail)}
          aria-label="{number}. {lesson.claim}"
          aria-current={lesson === stop.lesson ? 'step' : undefined}
          data-hint={lesson.claim}
        >
          {number}
        </a>
      {/each}
    </nav>
  {/if}
  <h1 tabindex="-1">{stop.lesson.claim}</h1>
  {#if siblings.length > 1 && address.mode !== 'embed'}
    <nav class="parts" aria-label="Pages of this lesson">
      {#each siblings as sibling (sibling.detail)}
        <a href={href(sibling.detail)} aria-current={sibling === stop ? 'page' : undefined}>
          {sibling.name}
        </a>
      {/each}
    </nav>
  {/if}
</header>

<style>
  header {
    display: grid;
    grid-template: 'source numbers' 'claim parts' / minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.1rem 1.5rem;
  }
  .source {
    grid-area: source;
    color: var(--ink-faint);
  }
  h1 {
    grid-area: claim;
    font-size: clamp(1.5rem, 2.3vw, 2rem);
    letter-spacing: -0.025em;
    line-height: 1.2;
    text-wrap: balance;
  }
  nav {
    display: flex;
    justify-content: end;
    gap: 0.15rem;
  }
  .numbers {
    grid-area: numbers;
  }
  .parts {
    grid-area: parts;
  }
  a {
    display: grid;
    place-items: center;
    min-width: 1.875rem;
    min-height: 1.875rem;
    padding-inline: 0.45rem;
    border-radius: 1rem;
    color: var(--ink-soft);
    font-weight: 500;
    text-decoration: none;
  }
  .parts a {
    padding-inline: 0.75rem;
  }
  a:hover {
    background: var(--sunken);
  }
  .numbers [aria-current] {
    background: var(--ink);
    color: var(--page);
  }
  .parts [aria-current] {
    background: var(--surface);
    box-shadow: inset 0 0 0 1px var(--line-strong);
    color: var(--ink);
  }
  .present {
    row-gap: 0;
  }
  .present h1 {
    font-size: 1.5rem;
  }
  .present a {
    min-width: 1.5rem;
    min-height: 1.5rem;
  }
  .embed h1 {
    font-size: var(--text-large);
    letter-spacing: -0.01em;
  }
  @media (width < 64rem) {
    header:not(.embed) {
      grid-template: 'numbers' 'source' 'claim' 'parts' / minmax(0, 1fr);
      gap: 0.25rem;
      width: 100%;
      max-width: 46rem;
      margin-inline: auto;
    }
    .numbers {
      justify-content: space-between;
      gap: 0;
      max-width: 30rem;
      margin: -0.75rem 0 0.6rem;
    }
    .numbers a {
      min-width: 1.5rem;
      padding-inline: 0.2rem;
    }
    .parts {
      flex-wrap: wrap;
      justify-content: start;
      margin-top: 0.4rem;
    }
  }
</style>
