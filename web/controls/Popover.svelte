<!-- @component A button that opens a small panel, leaving the figures in view and live. -->
<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import Button from './Button.svelte';
  import { placeNear } from './place';

  interface Props {
    label: string;
    hint: string;
    icon: Component<{ size?: string | number }>;
    /** Writes the label on the button as well. */
    named?: boolean;
    children: Snippet;
  }

  const { label, hint, icon, named = false, children }: Props = $props();
  const id = $props.id();
  let opener = $state<HTMLElement>();
  let open = $state(false);

  function follow(content: HTMLElement): () => void {
    const observer = new ResizeObserver(() => {
      if (opener && content.parentElement) placeNear(content.parentElement, opener);
    });
    observer.observe(content);
    return () => observer.disconnect();
  }
</script>

{#snippet name()}{label}{/snippet}

<span bind:this={opener}>
  <Button
    kind={named ? 'plain' : 'quiet'}
    {label}
    {hint}
    {icon}
    popovertarget={id}
    children={named ? name : undefined}
  />
</span>
<div
  {id}
  popover="auto"
  class="card"
  role="group"
  aria-label={label}
  onbeforetoggle={(event) => (open = event.newState === 'open')}
>
  {#if open}<div class="stack" {@attach follow}>{@render children()}</div>{/if}
</div>

<style>
  span {
    display: inline-flex;
  }
  [popover] {
    inset: 0 auto auto 0;
    width: 17.5rem;
    max-height: calc(100dvh - 1rem);
    margin: 0;
    padding: 0.9rem;
    box-shadow: var(--shadow);
    color: inherit;
  }
</style>
