<!-- @component A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    wide?: boolean;
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, wide = false, onclose, children, footer }: Props = $props();
  const id = $props.id();

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }
</script>

<dialog class={['card', { wide }]} aria-labelledby={id} {onclose} {@attach open}>
  <h2 {id}>{title}</h2>
  <div class="body">{@render children()}</div>
  {#if footer}<div class="footer row">{@render footer()}</div>{/if}
  <div class="close"><Button kind="quiet" label="Close" icon={X} onclick={onclose} /></div>
</dialog>

<style>
  dialog {
    width: min(34rem, 100vw - 1rem);
    max-width: none;
    max-height: calc(100dvh - 2rem);
    padding: 0;
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  .wide {
    width: min(68rem, 100vw - 1rem);
  }
  dialog::backdrop {
    background: rgb(12 14 18 / 50%);
  }
  h2 {
    padding: 1rem 3.25rem 0.5rem 1.25rem;
    font-size: 1.0625rem;
  }
  .close {
    position: absolute;
    top: 0.8rem;
    right: 0.8rem;
  }
  .body {
    padding: 0.5rem 1.25rem 1.25rem;
    overflow: auto;
  }
  .footer {
    justify-content: flex-end;
    padding: 0.75rem 1.25rem;
    border-top: 1px solid var(--line);
  }
</style>
