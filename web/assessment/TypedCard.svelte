<!-- @component Where each model places a text that the reader types. -->
<script lang="ts">
  import Notice from '../controls/Notice.svelte';
  import type { Scoring } from '../engine';
  import { Answer } from '../state/answer.svelte';
  import type { Session } from '../state/session.svelte';
  import { percent } from '../views/format';
  import ModelName from '../views/tabs/ModelName.svelte';

  const { session, text }: { session: Session; text: string } = $props();

  const scorings = new Answer<(Scoring | undefined)[]>(() => session).follow(() => {
    const query = { kind: 'typed' as const, values: [text] };
    return () => session.engine.score(query);
  });
  const isUnknown = $derived(
    scorings.value?.every((scoring) => !scoring?.node_scores.some(Boolean)),
  );
  const paths = (leaves: number[]): string =>
    leaves.map((leaf) => session.graph.fullName(leaf)).join(', ');
</script>

{#if scorings.error}
  <Notice kind="warning">{scorings.error}</Notice>
{:else if isUnknown}
  <p>No training row has any of these words, so no model can tell. Try others.</p>
{:else}
  <dl>
    {#each session.columns as column (column)}
      {const scoring = $derived(scorings.value?.[column])}
      {#if scoring}
        <dt><ModelName {session} {column} /></dt>
        <dd data-placed>
          {paths(scoring.predicted.leaves)}
          {#if scoring.trusted}
            {const { node, probability } = $derived(scoring.trusted)}
            <p class="caption">
              {#if node === undefined}No answer can be trusted.
              {:else}Can be trusted: {session.graph.fullName(node)}, {percent(probability)} sure.{/if}
            </p>
          {/if}
          {#if scoring.runner_up}
            <p class="caption">then {session.graph.labelName(scoring.runner_up.leaves)}</p>
          {/if}
        </dd>
      {/if}
    {/each}
  </dl>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.6rem 0.9rem;
  }
</style>
