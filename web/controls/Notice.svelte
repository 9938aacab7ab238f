<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    kind?: 'info' | 'warning' | 'error';
    ondismiss?: () => void;
    children: Snippet;
  }

  const { kind = 'info', ondismiss, children }: Props = $props();
  const Icon = $derived(kind === 'info' ? Info : TriangleAlert);
</script>

<div class={['notice', kind]} role={kind === 'error' ? 'alert' : 'status'}>
  <span class="icon"><Icon size="1.15em" /></span>
  <div class="text">{@render children()}</div>
  {#if ondismiss}
    <span class="dismiss">
      <Button kind="quiet" label="Dismiss" icon={X} onclick={ondismiss} />
    </span>
  {/if}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    align-items: start;
    gap: 0.5rem;
    padding: 0.5rem 0.7rem;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
  .warning {
    --tone: var(--warning);
    background: var(--warning-wash);
  }
  .error {
    --tone: var(--danger);
    background: var(--danger-wash);
  }
  .icon {
    display: flex;
    padding-top: 0.15em;
    color: var(--tone);
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .dismiss {
    margin: -0.35rem -0.5rem -0.35rem 0;
  }
</style>
