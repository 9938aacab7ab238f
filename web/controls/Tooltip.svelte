<!-- @component The page's one tooltip: shows the `data-hint` of whatever is hovered or focused. -->
<script lang="ts">
  import { placeNear } from './place';

  const DELAY_MS = 450;

  let source = $state<HTMLElement>();
  let timer: number | undefined;

  function hide(): void {
    clearTimeout(timer);
    source = undefined;
  }

  function offer(target: EventTarget | null): void {
    const hinted = target instanceof Element ? target.closest<HTMLElement>('[data-hint]') : null;
    if (hinted === source) return;
    hide();
    if (hinted) timer = window.setTimeout(() => (source = hinted), DELAY_MS);
  }

  function place(tip: HTMLElement): void {
    if (!source?.isConnected) return;
    // As a popover it also shows above modal dialogs.
    tip.showPopover();
    placeNear(tip, source);
  }
</script>

<svelte:document
  onpointerover={(event) => {
    if (event.pointerType === 'mouse' && event.buttons === 0) offer(event.target);
  }}
  onfocusin={({ target }) => {
    if (target instanceof Element && target.matches(':focus-visible')) offer(target);
  }}
  onfocusout={hide}
  onpointerdown={hide}
  onkeydown={hide}
  onscrollcapture={hide}
/>

{#if source}
  <div popover="manual" aria-hidden="true" {@attach place}>{source.dataset.hint}</div>
{/if}

<style>
  div {
    inset: 0 auto auto 0;
    max-width: 17rem;
    margin: 0;
    padding: 0.35rem 0.55rem;
    border: 0;
    border-radius: var(--radius);
    background: var(--ink);
    color: var(--surface);
    font-size: var(--text-small);
    pointer-events: none;
  }
</style>
