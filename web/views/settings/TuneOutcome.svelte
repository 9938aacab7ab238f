<!-- @component What Tune does, or what it chose, in a sentence or two. -->
<script lang="ts">
  import type { Session } from '../../state/session.svelte';

  const { session }: { session: Session } = $props();

  const tuner = $derived(session.tuner);
  const hasKeptLambda = $derived(
    tuner.choices.every((choice) => !choice || choice.lambda === session.scene.settings.lambda),
  );
</script>

<span data-tuned>
  {#if tuner.running}
    {tuner.trials.at(-1)?.summary}
  {:else if !tuner.isTuned}
    Tune {session.dataset?.is_table ? 'tries richer features, and ' : ''}gives each model its own λ,
    for a fair comparison.
  {:else}
    {#if session.dataset?.is_table}Tune chose {session.dataset.features_name} for all the models.{/if}
    {hasKeptLambda
      ? 'λ stays as it was: no other was clearly better.'
      : 'Each model has its tuned settings.'}
  {/if}
</span>
