<!-- @component Which scene this is and what to look at in it, beside the things to drag. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Button from '../../controls/Button.svelte';
  import { address } from '../../state/address.svelte';
  import type { Session, Upload } from '../../state/session.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { STORIES } from './scenes';
  import SceneSlider from './SceneSlider.svelte';

  const { session, onupload }: { session: Session; onupload: (again?: Upload) => void } = $props();

  const story = $derived(STORIES[session.scene.source.kind]);
  const name = $derived(session.upload?.name ?? story.name);
  const loadGallery = () => import('../scenes/Gallery.svelte');
  let isChoosing = $state(false);
</script>

<div class="bar">
  {#if address.mode !== 'embed'}
    <Button
      aria-haspopup="dialog"
      hint="Choose another scene, or one of your uploads."
      onclick={() => (isChoosing = true)}
    >
      <span class="caption">Scene</span> <strong class="truncate">{name}</strong><ChevronDown
        size="1.1em"
      />
    </Button>
  {/if}
  <p>{session.isTaxonomyAlone ? '' : story.headline}</p>
  {#if !session.isTaxonomyAlone}
    <div class="sliders">
      {#if story.lead}<SceneSlider {session} name={story.lead} brief />{/if}
      <SceneSlider {session} name="lambda" brief />
    </div>
  {/if}
</div>
{#if isChoosing}
  <Lazy load={loadGallery} props={{ session, onupload, onclose: () => (isChoosing = false) }} />
{/if}

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 1rem;
  }
  strong {
    max-width: 14rem;
  }
  p {
    flex: 100 1 20rem;
    line-height: 1.35;
    text-wrap: pretty;
  }
  .sliders {
    display: grid;
    flex: 1 1 auto;
    grid-auto-columns: minmax(min(10.5rem, 42vw), 1fr);
    grid-auto-flow: column;
    gap: 1.25rem;
  }
</style>
