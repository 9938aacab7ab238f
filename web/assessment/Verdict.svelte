<!-- @component Which model to use and whether the difference is real. -->
<script lang="ts">
  import { described } from '../controls/hint';
  import { percent } from '../views/format';
  import TuneOutcome from '../views/settings/TuneOutcome.svelte';
  import type { Assessing } from './assessing.svelte';

  interface Props {
    assessing: Assessing;

    onreimport: (() => void) | undefined;
    onlabel: () => void;
  }

  const { assessing, onreimport, onlabel }: Props = $props();
  /** With this share of the labels in classes of one row, merging classes is worth offering. */
  const MANY_RARE = 0.02;

  const session = $derived(assessing.session);
  const verdict = $derived(assessing.assessment?.verdict);
  const leaves = $derived(session.graph.leaves.length);
  const hasRareClasses = $derived(
    (verdict?.rare_share ?? 0) >= MANY_RARE || (session.dataset?.train_rows ?? 0) < 5 * leaves,
  );
  const waitingFor = $derived(
    session.frame?.training
      ? session.playing
        ? 'Training the models…'
        : 'Training is paused.'
      : 'Testing the models…',
  );
  const cautions = $derived([
    ...(verdict?.cautions ?? []),
    ...(verdict?.basis === 'cross_validation' && session.scene.tuned && !session.tuner.isTuned
      ? [
          'Any settings that remain from an earlier Tune were chosen on some of these rows, which can flatter them.',
        ]
      : []),
  ]);
</script>

<section class="verdict" aria-label="Verdict">
  <div role="status">
    <h1 class={['sentence', { stale: assessing.isStale }]}>
      {#if assessing.isProvisional}<span class="early">A first look, which may change</span>{/if}
      <span data-verdict>{assessing.error ?? verdict?.sentence ?? waitingFor}</span>
    </h1>
  </div>
  <p class="caption">
    <span data-method>
      {verdict?.method}
      <TuneOutcome {session} />
    </span>
    {#if verdict}<span data-baseline>
        Baseline: always {verdict.baseline_answer} scores {percent(verdict.baseline.mean)}.
      </span>{/if}
    {#if assessing.progress !== undefined}
      <span class="spinner"></span> Evaluating, {Math.round(100 * assessing.progress)}%.
    {:else if verdict && assessing.isStale}
      <span class="spinner"></span>
      {waitingFor}
    {/if}
    {#if session.dataset?.is_table}
      <button
        type="button"
        class="link"
        {...described('Drop or paste rows without labels, and get them back with predictions.')}
        onclick={onlabel}
      >
        Label new rows…
      </button>
    {/if}
    {#if hasRareClasses && onreimport}
      <button
        type="button"
        class="link"
        {...described(
          'Many classes have too few rows to learn. Cut the taxonomy at a depth, or fold rare leaves into their parents.',
        )}
        onclick={onreimport}
      >
        Merge rare classes…
      </button>
    {/if}
  </p>
  {#if cautions.length > 0}
    <ul class={['caption', { stale: assessing.isStale }]} aria-label="Cautions">
      {#each cautions as caution (caution)}<li>{caution}</li>{/each}
    </ul>
  {/if}
</section>

<style>
  .verdict {
    display: grid;
    gap: 0.25rem;
  }
  h1 {
    font-size: 1.125rem;
    letter-spacing: -0.01em;
    line-height: 1.3;
    text-wrap: pretty;
  }
  ul {
    margin: 0;
    padding-left: 1.1em;
  }
  li::marker {
    color: var(--warning);
  }
  .link {
    min-height: 1.5rem;
    margin-left: 0.4rem;
  }
  .early {
    padding: 0 0.4em;
    border: 1px solid;
    border-radius: var(--radius);
    color: var(--warning);
    font-size: 0.8125rem;
    white-space: nowrap;
  }
  .stale {
    color: var(--ink-faint);
  }
  @media (width < 40rem) {
    h1 {
      font-size: 1rem;
    }
  }
</style>
