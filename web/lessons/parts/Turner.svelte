<!-- @component Links to the page before and the page after. -->
<script lang="ts">
  import { address } from '../../state/address.svelte';
  import { RECAP, STOPS, type Stop } from '../catalogue';

  const { stop }: { stop: Stop } = $props();

  function linkTo(by: number, detail: string, name: string): [href: string, title: string] {
    const other: Stop | undefined = STOPS[STOPS.indexOf(stop) + by];
    const title = other?.lesson === stop.lesson ? other.name : other?.lesson.claim;
    return [address.href({ page: 'lessons', detail: other?.detail ?? detail }), title ?? name];
  }

  const back = $derived(linkTo(-1, '', 'All the lessons'));
  const next = $derived(linkTo(1, RECAP, 'What to take away'));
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
