<!-- @component Which model to use and whether the difference is real, beside each model's interval. -->
<script lang="ts">
  import Tags from '@lucide/svelte/icons/tags';
  import Button from '../controls/Button.svelte';
  import Notice from '../controls/Notice.svelte';
  import ConfidenceButton from '../views/confidence/ConfidenceButton.svelte';
  import UndoButtons from '../views/explore/UndoButtons.svelte';
  import TuneButton from '../views/sidebar/TuneButton.svelte';
  import TuneOutcome from '../views/sidebar/TuneOutcome.svelte';
  import type { Assessing } from './assessing.svelte';
  import Intervals from './Intervals.svelte';
  import type { Selection } from './selection.svelte';

  interface Props {
    assessing: Assessing;
    selection: Selection;
    onreimport: (() => void) | undefined;
    onlabel: () => void;
  }

  const { assessing, selection, onreimport, onlabel }: Props = $props();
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
  const warnings = $derived([
    ...new Set(
      session.snapshots.flatMap((snapshot) =>
        [...(snapshot?.warnings ?? []), snapshot?.error ?? []].flat(),
      ),
    ),
  ]);
</script>

<section class="card verdict" aria-label="Verdict">
  <div class="words">
    <p class={['sentence', { stale: assessing.isStale }]} role="status">
      {#if assessing.isProvisional}<span class="early">A first look, which may change</span>{/if}
      <span data-verdict>{assessing.error ?? verdict?.sentence ?? waitingFor}</span>
    </p>
    <p class="caption" data-method>
      {verdict?.method}
      <TuneOutcome {session} />
      {#if assessing.progress !== undefined}
        <span class="spinner"></span> Evaluating, {Math.round(100 * assessing.progress)}%.
      {:else if verdict && assessing.isStale}
        <span class="spinner"></span> {waitingFor}
      {/if}
    </p>
    {#if cautions.length > 0}
      <ul class={['caption', 'cautions', { stale: assessing.isStale }]} aria-label="Cautions">
        {#each cautions as caution (caution)}<li>{caution}</li>{/each}
      </ul>
    {/if}
    <div class="row">
      <TuneButton {session} brief />
      <ConfidenceButton {session} />
      {#if session.dataset?.is_table}
        <Button
          icon={Tags}
          hint="Drop or paste rows without labels, and get them back with predictions."
          onclick={onlabel}
        >
          Label new rows…
        </Button>
      {/if}
      {#if !session.playing && session.dataset?.is_slice}
        <Button hint="Go on training." onclick={() => session.play()}>Play</Button>
      {/if}
      {#if hasRareClasses && onreimport}
        <Button
          hint="Many classes have too few rows to learn. Cut the taxonomy at a depth, or fold rare leaves into their parents."
          onclick={onreimport}
        >
          Merge rare classes…
        </Button>
      {/if}
      {#if session.dataset?.is_slice}<UndoButtons {session} />{/if}
    </div>
  </div>
  <Intervals {assessing} {selection} />
</section>
{#if session.dataset?.is_slice}
  {#each warnings as warning (warning)}<Notice kind="warning">{warning}</Notice>{/each}
{/if}

<style>
  .cautions {
    margin: 0;
    padding-left: 1.1em;
  }

  .verdict {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 1.75rem;
    padding: 0.6rem 0.9rem;
  }
  .words {
    display: grid;
    flex: 1.2 1 22rem;
    gap: 0.25rem;
  }
  .sentence {
    font-size: 1rem;
    font-weight: 500;
    letter-spacing: -0.005em;
    line-height: 1.35;
    text-wrap: pretty;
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
</style>
