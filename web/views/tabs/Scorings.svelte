<!-- @component How each column scores one row, and what the row costs it if its label is known. -->
<script lang="ts">
  import type { Scoring } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import { decimal } from '../format';
  import ModelName from './ModelName.svelte';
  import PathScores from './PathScores.svelte';

  const { session, scorings }: { session: Session; scorings: (Scoring | undefined)[] } = $props();
</script>

<div class="scorings">
  {#each session.columns as column (column)}
    {const scoring = $derived(scorings[column])}
    {#if scoring}
      {const { predicted, runner_up, truth, violator, required_margin, loss } = $derived(scoring)}
      {const shared = $derived({ session, scoring, alpha: session.snapshots[column]?.alpha ?? [] })}
      {const isRight = $derived(truth?.leaves.join() === predicted.leaves.join())}
      <div class="stack" data-scoring>
        <h3 class="truncate">
          <ModelName {session} {column} />
          {#if truth}
            <span class={isRight ? 'right' : 'wrong'}>
              {isRight ? 'is right' : `says ${session.graph.labelName(predicted.leaves)}`}
            </span>
          {/if}
        </h3>
        {#if truth}
          {const isUnit = $derived(session.snapshots[column]?.margin === 'unit')}
          {const isViolated = $derived(violator && violator.leaves.join() !== truth.leaves.join())}
          <dl>
            <dt>Required margin</dt>
            <dd class="number">{isViolated ? decimal(required_margin) : 'all met'}</dd>
            {#if violator && isViolated}<dt>Actual lead</dt>
              <dd class="number">{decimal(truth.score - violator.score)}</dd>{/if}
            <dt>{isUnit && isViolated ? 'Loss, as a share of the margin' : 'Loss'}</dt>
            <dd class="number">{decimal(loss)}</dd>
          </dl>
          <PathScores {...shared} title="True label" path={truth} />
          {#if violator && isViolated}
            <PathScores {...shared} title="Most violating label" path={violator} />
          {:else if runner_up}
            <PathScores {...shared} title="Runner-up" path={runner_up} />
          {/if}
        {:else}
          <PathScores {...shared} title="Predicted" path={predicted} />
          {#if runner_up}<PathScores {...shared} title="Runner-up" path={runner_up} />{/if}
        {/if}
      </div>
    {/if}
  {/each}
</div>

<style>
  .scorings {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr));
    gap: 1.25rem clamp(0.75rem, 2.5vw, 2.25rem);
  }
  .stack {
    gap: 0.5rem;
  }
  h3 {
    padding-bottom: 0.25rem;
    border-bottom: 1px solid var(--line);
    font-size: inherit;
    font-weight: 400;
  }
  .right {
    color: var(--good);
  }
  .wrong {
    color: var(--danger);
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
  }
  dd {
    font-weight: 600;
  }
</style>
