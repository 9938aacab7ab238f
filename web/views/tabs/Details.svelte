<!-- @component The tabs under the columns. What they hold is fetched when it first comes into view. -->
<script lang="ts">
  import type { Assessing } from '../../assessment/assessing.svelte';
  import type { Selection } from '../../assessment/selection.svelte';
  import Tabs from '../../controls/Tabs.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { tabOf, TABS } from './tabs';

  const {
    assessing,
    selection,
    isAssessed,
  }: { assessing: Assessing; selection: Selection; isAssessed: boolean } = $props();

  const session = $derived(assessing.session);
  const tab = $derived(tabOf(session.scene.view.tab));
  const loadPanel = () => import('./Panel.svelte');
  let isWanted = $state(false);

  function whenSeen(place: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      ([{ isIntersecting }]) => (isWanted ||= isIntersecting),
    );
    observer.observe(place);
    return () => observer.disconnect();
  }

  function open(value: string): void {
    isWanted = true;
    session.show({ tab: TABS.find((other) => other.value === value)?.sections[0] });
  }
</script>

<section id="details" class="card" aria-label="Details" aria-busy={session.throttled.behind}>
  <Tabs label="Details" value={tab} options={TABS} onchange={open}>
    {#if isWanted || isAssessed || tab !== 'branches'}
      <Lazy load={loadPanel} props={{ assessing, selection, tab }} />
    {:else}
      <div {@attach whenSeen}></div>
    {/if}
  </Tabs>
</section>
