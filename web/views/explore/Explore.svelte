<!-- @component The one screen for scenes and uploads, with the four columns at its centre. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { Assessing } from '../../assessment/assessing.svelte';
  import { Selection } from '../../assessment/selection.svelte';
  import Notice from '../../controls/Notice.svelte';
  import Pending from '../../controls/Pending.svelte';
  import { sourceKey } from '../../engine';
  import { address } from '../../state/address.svelte';
  import type { Session, Upload } from '../../state/session.svelte';
  import Columns from '../column/Columns.svelte';
  import Legend from '../column/Legend.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import SlideKeys from '../shell/SlideKeys.svelte';
  import Details from '../tabs/Details.svelte';
  import { tabOf } from '../tabs/tabs';
  import Actions from './Actions.svelte';
  import Introduction from './Introduction.svelte';
  import SceneBar from './SceneBar.svelte';
  import { BUILT_INS, openBuiltIn } from './scenes';

  interface Props {
    session: Session;
    onupload: (again?: Upload) => void;
    /** Opens the view that labels new rows. */
    onlabel: () => void;
  }

  const { session, onupload, onlabel }: Props = $props();

  const pointing = $derived(session.pointing);
  const view = $derived(session.scene.view);
  /** An embedded scene is a figure and no more, unless its page has sent it files. */
  const isFigure = $derived(address.mode === 'embed' && !session.upload);
  // A slide or a figure keeps the scene's own story.
  const isAssessed = $derived(session.isAssessed && address.mode !== 'present' && !isFigure);
  // A verdict on the last file must not pass for one on this file.
  const hasOtherRows = $derived(
    session.frame && sourceKey(session.frame.scene) !== sourceKey(session.scene),
  );
  const isShown = $derived(
    session.frame && !(isAssessed && hasOtherRows) && !session.isTaxonomyAlone,
  );
  const isTyped = $derived(session.scene.source.kind === 'typed' && !isFigure);
  const onreimport = $derived(
    session.scene.source.kind === 'upload' && address.mode !== 'embed'
      ? () => onupload(session.upload)
      : undefined,
  );

  const assessing = new Assessing(
    untrack(() => session),
    () => (isAssessed ? 'rows' : tabOf(view.tab) === 'scores' && !isFigure ? 'figures' : 'look'),
  );
  const selection = new Selection(assessing);
  selection.follow();

  let showsSettings = $state(false);
  let isEditing = $state(false);

  const parts = {
    settings: () => import('../settings/Settings.svelte'),
    outline: () => import('./TypedOutline.svelte'),
    tools: () => import('./Tools.svelte'),
    editor: () => import('./NodeEditor.svelte'),
    alone: () => import('./TaxonomyAlone.svelte'),
    confidence: () => import('../confidence/ConfidencePanel.svelte'),
    verdict: () => import('../../assessment/Verdict.svelte'),
    branches: () => import('../../assessment/BranchColumns.svelte'),
  };

  // A tool must not stay in hand where it cannot be used.
  $effect(() => {
    if (session.settled && !session.dataset?.editable)
      [pointing.tool, isEditing] = ['inspect', false];
  });

  // An empty plane is good for nothing but painting.
  const isEmptyPlane = $derived(
    session.dataset?.editable && session.dataset.train_rows === 0 && !session.isTaxonomyAlone,
  );
  $effect(() => {
    if (isEmptyPlane && !session.waiting) [pointing.tool, isEditing] = ['paint', true];
  });

  function turn(by: number): void {
    const now = BUILT_INS.findIndex((kind) => kind === session.scene.source.kind);
    const next = BUILT_INS.at((now + by) % BUILT_INS.length);
    if (next) openBuiltIn(session, next);
  }

  function onkeydown(event: KeyboardEvent): void {
    const busy =
      event.defaultPrevented || document.querySelector('dialog[open], .card:popover-open');
    if (event.key !== 'Escape' || busy || pointing.selected === undefined) return;
    event.preventDefault();
    pointing.select(undefined);
  }
</script>

<svelte:document {onkeydown} />
<SlideKeys onstep={turn} />

<div
  class={['explore', address.mode, { aside: showsSettings || isTyped }]}
  data-settled={isAssessed ? session.settled && assessing.isDone : undefined}
>
  {#if !isFigure}
    <div class="top">
      <div class="words">
        {#if isAssessed && isShown}
          <Lazy load={parts.verdict} props={{ assessing, onreimport, onlabel }} />
        {:else}
          <Introduction />
        {/if}
      </div>
      <Actions {session} bind:showsSettings bind:isEditing />
    </div>
  {/if}
  <div class="bar stack">
    <SceneBar {session} {onupload} />
    {#if isEditing && !isFigure}<Lazy load={parts.tools} props={{ session }} />{/if}
  </div>
  {#if showsSettings || isTyped}
    <div class="side stack">
      {#if isTyped}<Lazy load={parts.outline} props={{ session }} />{/if}
      {#if showsSettings}
        <aside class="card" aria-label="Settings">
          <Lazy load={parts.settings} props={{ session }} />
        </aside>
      {/if}
    </div>
  {/if}
  <div class="figures stack">
    {#if isShown}
      {#if view.min_accuracy !== undefined}<Lazy load={parts.confidence} props={{ session }} />{/if}
      {#if isAssessed}
        <Lazy load={parts.branches} props={{ assessing, selection }} />
      {:else}
        <Columns {assessing} editable={!isFigure} />
        <Legend {session} />
      {/if}
      {#if !isFigure}<Details {assessing} {selection} {isAssessed} />{/if}
    {:else if session.isTaxonomyAlone}
      <Lazy load={parts.alone} props={{ session, onlabel }} />
    {:else if session.failure}
      <Notice kind="error">
        This scene cannot be shown. {session.failure} Choose another one.
      </Notice>
    {:else}
      <Pending text="Preparing the data…" />
    {/if}
  </div>
  {#if pointing.selected !== undefined && !isFigure}
    <Lazy load={parts.editor} props={{ session, node: pointing.selected }} />
  {/if}
</div>

<style>
  .explore {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.7rem 0.8rem;
    max-width: 120rem;
    margin-inline: auto;
    padding: 0.9rem 1.25rem 2rem;
  }
  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.5rem 2rem;
  }
  .words {
    flex: 1 1 34rem;
    min-width: 0;
  }
  .figures,
  .bar {
    gap: 0.6rem;
  }
  .present {
    --taxonomy-height: clamp(8rem, 100dvh - 15.5rem - 25vw, 13rem);
  }
  .embed {
    padding: 0.6rem;
  }
  @media (width >= 60rem) {
    .aside {
      grid-template-columns: 17rem minmax(0, 1fr);
      align-items: start;
    }
    .top,
    .bar {
      grid-column: 1 / -1;
    }
  }
  @media (width < 60rem) {
    aside {
      max-height: 42dvh;
      overflow-y: auto;
    }
  }
  @media (width < 40rem) {
    .explore {
      padding-inline: 0.5rem;
    }
  }
</style>
