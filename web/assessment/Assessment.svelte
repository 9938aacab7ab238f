<!--
@component The screen for real data: the verdict first, the taxonomy once, and the rows. `figures`
is the four columns, which follow the verdict where they show all the features, and are otherwise a tab.
-->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { Session } from '../state/session.svelte';
  import { Assessing } from './assessing.svelte';
  import AssessmentTabs from './AssessmentTabs.svelte';
  import Inspector from './Inspector.svelte';
  import Outline from './Outline.svelte';
  import RowTable from './RowTable.svelte';
  import { Selection } from './selection.svelte';
  import Verdict from './Verdict.svelte';

  type Props = {
    session: Session;
    figures: Snippet;
    headline: Snippet;
    confidence: Snippet;
    onlabel: () => void;
    /** Reopens the import view, where classes can be merged. */
    onreimport: (() => void) | undefined;
  };

  const { session, figures, headline, confidence, onreimport, onlabel }: Props = $props();

  const assessing = new Assessing(
    untrack(() => session),
    true,
  );
  const selection = new Selection(assessing);
  const isSlice = $derived(session.dataset?.is_slice ?? false);
  const source = $derived(JSON.stringify([session.scene.source, session.scene.seed]));
  let panes = $state<HTMLElement>();

  // Rows are numbered anew with any change to the data.
  $effect(() => {
    void session.dataset;
    untrack(() => (selection.row = undefined));
  });
  $effect(() => {
    void source;
    untrack(() => selection.clear());
  });

  const reveal = (): void => panes?.scrollIntoView({ block: 'nearest' });
</script>

<div
  class={['screen', { whole: isSlice, tall: session.scene.view.min_accuracy !== undefined }]}
  data-settled={session.settled && assessing.isDone}
  data-assessment
>
  <div class="stack top">
    {@render headline()}
    <Verdict {assessing} {selection} {onreimport} {onlabel} />
    {@render confidence()}
    {#if !isSlice}{@render figures()}{/if}
  </div>
  <div class="panes" bind:this={panes}>
    <Outline {assessing} {selection} />
    <Inspector {assessing} {selection} />
    <RowTable {assessing} {selection} />
  </div>
</div>
<AssessmentTabs {assessing} {selection} figures={isSlice ? figures : undefined} onpick={reveal} />

<style>
  .screen {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 0.6rem;
  }
  .top {
    gap: 0.6rem;
  }
  .panes {
    display: grid;
    grid-template: minmax(0, 1.5fr) minmax(0, 1fr) / minmax(0, 1.45fr) minmax(0, 1fr);
    gap: 0.6rem;
    height: 40rem;
  }
  .panes > :global(:last-child) {
    grid-column: 1 / -1;
  }
  @media (width >= 56rem) {
    /* All in view at once, with the top of the tabs showing below. */
    .whole {
      height: max(46rem, 100dvh - var(--header) - 3.4rem);
    }
    .whole.tall {
      min-height: 52rem;
    }
    .whole .panes {
      height: auto;
    }
  }
  @media (width < 56rem) {
    .panes {
      grid-template: 24rem auto 26rem / minmax(0, 1fr);
      height: auto;
    }
  }
</style>
