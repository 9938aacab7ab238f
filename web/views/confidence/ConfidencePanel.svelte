<!-- @component One slider for the least accuracy, and what that costs each model. -->
<script lang="ts">
  import type { Session } from '../../state/session.svelte';
  import { counted } from '../format';
  import ModelName from '../tabs/ModelName.svelte';
  import AccuracySlider from './AccuracySlider.svelte';
  import CoverageBar from './CoverageBar.svelte';

  const { session }: { session: Session } = $props();

  const dataset = $derived(session.dataset);
  const least = $derived(session.scene.view.min_accuracy);
  const basis = $derived(
    dataset?.test_rows ? counted(dataset.test_rows, 'test row') : 'held-out training rows',
  );
</script>

{#if least !== undefined}
  <section class="card" aria-label="Confidence">
    <div class="row">
      <AccuracySlider value={least} oninput={(min_accuracy) => session.show({ min_accuracy })} />
      <p class="caption">
        Each model is calibrated on held-out training rows, and measured here on {basis} alone.
        {#if dataset?.multi_label}The answer is one node: the likeliest leaf, or an ancestor of it.{/if}
      </p>
    </div>
    <div class="models" style:--count={Math.min(4, session.columns.length)}>
      {#each session.columns as column (column)}
        {const trust = $derived(session.trust.of(column))}
        {const isIdle = $derived(
          !session.snapshots[column]?.fit || (!session.playing && !session.settled),
        )}
        <div aria-busy={trust === undefined && !isIdle}>
          <ModelName {session} {column} />
          {#if typeof trust === 'string'}
            <p class="caption">{trust}</p>
          {:else if trust?.coverage}
            <CoverageBar coverage={trust.coverage} />
          {:else if isIdle}
            <p class="caption">There is no finished model to calibrate.</p>
          {:else}
            <p class="caption"><span class="spinner"></span> Calibrating…</p>
          {/if}
        </div>
      {/each}
    </div>
  </section>
{/if}

<style>
  section {
    display: grid;
    gap: 0.3rem;
    padding: 0.45rem 0.7rem;
    container-type: inline-size;
  }
  .row p {
    flex: 1 1 18rem;
  }
  .models {
    display: grid;
    grid-template-columns: repeat(var(--count), minmax(0, 1fr));
    gap: 0.4rem 1.4rem;
  }
  /* As high while it waits as it will be, so that the maps hold still. */
  .models > div {
    min-height: 4.4rem;
  }
  @container (width < 40rem) {
    .models {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
