<!-- @component Shows or hides what a least accuracy costs. -->
<script lang="ts">
  import Gauge from '@lucide/svelte/icons/gauge';
  import Button from '../../controls/Button.svelte';
  import type { Session } from '../../state/session.svelte';
  import { USUAL_ACCURACY } from './usual';

  const { session }: { session: Session } = $props();
  const isOn = $derived(session.scene.view.min_accuracy !== undefined);
</script>

<Button
  icon={Gauge}
  hint="Let each model stop at a parent where it is unsure, and see what that costs."
  aria-pressed={isOn}
  disabled={!session.dataset?.train_rows}
  onclick={() => session.show({ min_accuracy: isOn ? undefined : USUAL_ACCURACY })}
>
  Confidence
</Button>
