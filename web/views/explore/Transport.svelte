<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import Button from '../../controls/Button.svelte';
  import type { Session } from '../../state/session.svelte';

  const { session }: { session: Session } = $props();
</script>

<div role="group" aria-label="Solver">
  <Button
    kind="quiet"
    icon={RotateCcw}
    label="Reset"
    hint="Set every weight to zero and pause."
    onclick={() => session.reset()}
  />
  <Button
    kind={session.playing ? 'quiet' : 'primary'}
    icon={session.playing ? Pause : Play}
    label={session.playing ? 'Pause' : 'Play'}
    hint={session.playing ? 'Stop training where it is.' : 'Train until the gap closes.'}
    onclick={() => (session.playing ? session.pause() : session.play())}
  />
  <Button
    kind="quiet"
    icon={StepForward}
    label="Step"
    hint="Train as far as the next measurement of the gap."
    onclick={() => session.step()}
  />
</div>

<style>
  div {
    display: flex;
  }
</style>
