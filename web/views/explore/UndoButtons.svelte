<!-- @component Undo and redo, as buttons and as the usual keys. -->
<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import Button from '../../controls/Button.svelte';
  import type { Session } from '../../state/session.svelte';

  /** With `atStart`, what came before is not this view's to take back. */
  const { session, atStart = false }: { session: Session; atStart?: boolean } = $props();
  const OWN_UNDO = 'input:is([type=text], [type=search], [type=number]), textarea';

  let box = $state<HTMLElement>();

  function onkeydown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key)) return;
    const target = event.target instanceof Element ? event.target : undefined;
    // An open dialog has the keys to itself, with or without buttons of its own.
    if (
      target?.closest(OWN_UNDO) ||
      document.querySelector('dialog[open]') !== box?.closest('dialog')
    )
      return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) session.redo();
    else if (!atStart) session.undo();
  }
</script>

<svelte:window {onkeydown} />

<div bind:this={box}>
  {#if session.canUndo || session.canRedo}
    <Button
      kind="quiet"
      icon={Undo}
      label="Undo"
      hint="Take back the last change (Ctrl+Z)."
      disabled={atStart || !session.canUndo}
      onclick={() => session.undo()}
    />
    <Button
      kind="quiet"
      icon={Redo}
      label="Redo"
      hint="Make it again (Ctrl+Shift+Z)."
      disabled={!session.canRedo}
      onclick={() => session.redo()}
    />
  {/if}
</div>

<style>
  div {
    display: flex;
    margin-left: auto;
  }
</style>
