<!-- @component Makes a file when pressed, and says so if that is slow or fails. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import Button from '../controls/Button.svelte';
  import { save } from '../files/save';
  import { reason } from '../state/messages.svelte';

  interface Props {
    hint: string;
    disabled?: boolean;
    make: () => Promise<[name: string, content: Blob | string]>;
    children: Snippet;
  }

  const { hint, disabled = false, make, children }: Props = $props();

  let busy = $state(false);
  let failure = $state('');

  async function onclick(): Promise<void> {
    if (busy) return;
    [busy, failure] = [true, ''];
    try {
      save(...(await make()));
    } catch (error) {
      failure = reason(error);
    } finally {
      busy = false;
    }
  }
</script>

<Button icon={busy ? undefined : Download} aria-busy={busy} {hint} {disabled} {onclick}>
  {#if busy}<span class="spinner"></span>{/if}
  {@render children()}
</Button>
{#if failure}<p role="alert">{failure}</p>{/if}

<style>
  p {
    flex-basis: 100%;
    color: var(--danger);
  }
</style>
