<script lang="ts">
  import type { DatasetSnapshot } from '../../engine';
  import type { Session } from '../../state/session.svelte';

  import DataSettings from './DataSettings.svelte';
  import FeatureSettings from './FeatureSettings.svelte';
  import TaxonomySettings from './TaxonomySettings.svelte';
  import TrainingSettings from './TrainingSettings.svelte';

  const { session }: { session: Session } = $props();

  const lacksData = $derived(session.isTaxonomyAlone);
  const { has_text, has_measurements, multi_label } = $derived(
    session.dataset ?? ({} as Partial<DatasetSnapshot>),
  );
  const hasFeatures = $derived(has_text || has_measurements || multi_label);
</script>

<section class="stack">
  <h2>Data</h2>

  <DataSettings {session} />
</section>
{#if session.frame}
  <section class="stack">
    <h2>Taxonomy</h2>
    <TaxonomySettings {session} />
  </section>
  {#if !lacksData}
    <section class="stack">
      <h2>Training</h2>
      <TrainingSettings {session} />
    </section>
  {/if}
  {#if !lacksData && hasFeatures}
    <section class="stack">
      <h2>Features</h2>
      <FeatureSettings {session} />
    </section>
  {/if}
{/if}

<style>
  section {
    gap: 0.55rem;
    padding: 0.8rem 1rem;
  }
  section + section {
    border-top: 1px solid var(--line);
  }
  h2 {
    color: var(--ink-faint);
    font-size: 0.6875rem;
    letter-spacing: 0.07em;
    text-transform: uppercase;
  }
</style>
