<!-- @component In presentation mode, turns arrow keys and a clicker's page keys into steps. -->
<script lang="ts">
  import { address } from '../../state/address.svelte';

  const { onstep }: { onstep: (by: 1 | -1) => void } = $props();
  const STEPS: Record<string, 1 | -1 | undefined> = {
    ArrowRight: 1,
    PageDown: 1,
    ArrowLeft: -1,
    PageUp: -1,
  };

  function onkeydown(event: KeyboardEvent): void {
    const by = STEPS[event.key];
    if (address.mode !== 'present' || !by || event.defaultPrevented || event.altKey) return;
    const { target, key } = event;
    const inControl =
      target instanceof Element && target.closest('input, select, textarea, dialog');
    if (inControl && key.startsWith('Arrow')) return;
    event.preventDefault();
    onstep(by);
  }
</script>

<svelte:window {onkeydown} />
