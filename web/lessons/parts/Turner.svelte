<!-- @component Links to the page before and the page after. -->
<script lang="ts">
  import { address } from '../../state/address.svelte';
  import { STOPS } from '../catalogue';

  const { place }: { place: number } = $props();

  function linkTo(other: number, page: 'lessons' | 'explore', name: string): [string, string] {
    const stop = STOPS[other];
    if (!stop) return [address.href({ page }), name];
    const title = stop.lesson === STOPS[place].lesson ? stop.name : stop.lesson.claim;
    return [address.href({ page: 'lessons', detail: stop.detail }), title];
  }

  const back = $derived(linkTo(place - 1, 'lessons', 'All the lessons'));
  const next = $derived(linkTo(place + 1, 'explore', 'Explore on your own, or with your own data'));
</script>

<nav aria-label="Previous and next">
  <a class="card" rel="prev" href={back[0]}><span class="caption">Previous</span>{back[1]}</a>
  <a class="card" rel="next" href={next[0]}><span class="caption">Next</span>{next[1]}</a>
</nav>

<style>
  nav {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 30rem));
    justify-content: space-between;
    gap: 0.6rem;
    margin-top: 1rem;
  }
  a {
    padding: 0.7rem 0.9rem;
    font-size: var(--text-large);
    font-weight: 500;
    line-height: 1.3;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--accent);
  }
  span {
    display: block;
    margin-bottom: 0.15rem;
  }
  [rel='next'] {
    text-align: right;
  }
</style>
