<!-- @component Starts Tune; while it runs, shows its progress and cancels it. -->
<script lang="ts">
  import Target from '@lucide/svelte/icons/target';
  import Button from '../../controls/Button.svelte';
  import type { Session } from '../../state/session.svelte';
  import TuneOutcome from './TuneOutcome.svelte';

  /** With `brief`, the words on the outcome stand elsewhere. */
  const { session, brief = false }: { session: Session; brief?: boolean } = $props();
  const tuner = $derived(session.tuner);

  function toggle(): void {
    if (tuner.running) return tuner.cancel();
    if (!session.isAssessed) session.show({ tab: 'lambda' });
    void tuner.start();
  }
</script>

<div>
  <Button
    kind={tuner.running || tuner.isTuned ? 'plain' : 'primary'}
    icon={tuner.running ? undefined : Target}
    disabled={!session.dataset?.train_rows}
    hint="Choose {session.dataset?.is_table
      ? 'the features, and '
      : ''}each model’s λ, rule and margin on held-out training rows."
    onclick={toggle}
  >
    {tuner.running ? 'Cancel' : 'Tune'}
  </Button>
  {#if tuner.running}
    <progress aria-label="Tuning" value={tuner.progress}></progress>
  {:else if !brief}
    <p class="caption"><TuneOutcome {session} /></p>
  {/if}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 0.6rem;
  }
  p {
    line-height: 1.3;
  }
  progress {
    flex: 1;
    min-width: 0;
    max-width: 20rem;
  }
</style>
