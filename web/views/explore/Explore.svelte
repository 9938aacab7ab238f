<!-- @component The Explore page, in each of its modes. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import Notice from '../../controls/Notice.svelte';
  import Pending from '../../controls/Pending.svelte';
  import { sourceKey } from '../../engine';
  import { address } from '../../state/address.svelte';
  import type { Session, Upload } from '../../state/session.svelte';
  import Columns from '../column/Columns.svelte';
  import Legend from '../column/Legend.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import SlideKeys from '../shell/SlideKeys.svelte';
  import Gallery from '../sidebar/Gallery.svelte';
  import Drawer from '../sidebar/Drawer.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import Details from '../tabs/Details.svelte';
  import Headline from './Headline.svelte';
  import NodeEditor from './NodeEditor.svelte';
  import { BUILT_INS, openBuiltIn } from './scenes';
  import Toolbar from './Toolbar.svelte';

  interface Props {
    session: Session;
    onupload: (again?: Upload) => void;
    /** Opens the view that labels new rows. */
    onlabel: () => void;
  }

  const { session, onupload, onlabel }: Props = $props();
  const narrow = new MediaQuery('width < 64rem');

  const pointing = $derived(session.pointing);
  const embedded = $derived(address.mode === 'embed');
  const hasSidebar = $derived(address.mode === 'normal' && !narrow.current);
  const lacksData = $derived(session.isTaxonomyAlone);

  // A slide or an embedded figure keeps its four columns.
  const isAssessed = $derived(session.isAssessed && address.mode === 'normal');
  // A verdict on the last file must not pass for one on this file.
  const hasOtherRows = $derived(
    session.frame && sourceKey(session.frame.scene) !== sourceKey(session.scene),
  );
  const loadAssessment = () => import('../../assessment/Assessment.svelte');
  const loadTaxonomyAlone = () => import('./TaxonomyAlone.svelte');
  const loadConfidence = () => import('../confidence/ConfidencePanel.svelte');
  const onreimport = $derived(
    session.scene.source.kind === 'upload' ? () => onupload(session.upload) : undefined,
  );

  // A tool must not stay in hand where it cannot be used.
  $effect(() => {
    if (session.settled && !session.dataset?.editable) pointing.tool = 'inspect';
  });

  // An empty plane is good for nothing but painting.
  const isEmptyPlane = $derived(
    session.dataset?.editable && session.dataset.train_rows === 0 && !lacksData,
  );
  $effect(() => {
    if (isEmptyPlane && !session.waiting) pointing.tool = 'paint';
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

{#snippet headline()}
  {#if session.frame?.scene.source.kind !== 'upload'}<Headline {session} />{/if}
{/snippet}

{#snippet confidence()}
  {#if session.scene.view.min_accuracy !== undefined}<Lazy
      load={loadConfidence}
      props={{ session }}
    />{/if}
{/snippet}

{#snippet figures()}
  {#if address.mode === 'normal'}<Toolbar {session} />{/if}
  {#if !isAssessed}{@render confidence()}{/if}
  <Columns {session} editable={!embedded} />
  {#if address.mode === 'present'}<div class="tools stack"><Toolbar {session} /></div>{/if}
  <Legend {session} />
{/snippet}

<div class={['explore', address.mode, { 'with-sidebar': hasSidebar }]}>
  {#if hasSidebar}
    <aside aria-label="Settings">
      <Sidebar {session} {lacksData}><Gallery {session} {onupload} /></Sidebar>
    </aside>
  {/if}
  <div class="figures stack">
    {#if narrow.current && address.mode === 'normal'}<Gallery {session} {onupload} strip />{/if}
    {#if !session.frame}
      {#if session.failure}
        <Notice kind="error">
          This scene cannot be shown. {session.failure} Choose another one.
        </Notice>
      {:else}
        <Pending text="Preparing the data…" />
      {/if}
    {:else if isAssessed && hasOtherRows}
      <Pending text="Preparing the data…" />
    {:else if lacksData}
      <Lazy load={loadTaxonomyAlone} props={{ session, onlabel }} />
    {:else if isAssessed}
      <Lazy
        load={loadAssessment}
        props={{ session, figures, headline, confidence, onreimport, onlabel }}
      />
    {:else}
      <Headline {session} />
      {@render figures()}
      {#if !embedded}<Details {session} />{/if}
    {/if}
  </div>
  {#if pointing.selected !== undefined && !embedded}
    <NodeEditor {session} node={pointing.selected} />
  {:else if !hasSidebar && !embedded}
    <Drawer><Sidebar {session} {lacksData} /></Drawer>
  {/if}
</div>

<style>
  .with-sidebar {
    --sidebar: 18rem;
    display: grid;
    grid-template-columns: var(--sidebar) minmax(0, 1fr);
    align-items: start;
  }
  aside {
    position: sticky;
    top: var(--header);
    height: calc(100dvh - var(--header));
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--surface);
    scrollbar-width: thin;
  }
  .figures {
    gap: 0.6rem;
    padding: 0.75rem 1rem 6rem;
  }
  .present {
    /* What is left of the screen under the headline, the maps and the scores. */
    --taxonomy-height: clamp(8rem, 100dvh - 15.5rem - 25vw, 13rem);
  }
  /* The Settings button floats over the end of this row. */
  .tools {
    padding-right: 6rem;
  }
  .embed .figures {
    padding: 0.6rem;
  }
  @media (width < 40rem) {
    .figures {
      padding-inline: 0.5rem;
    }
    .tools {
      padding: 0;
    }
  }
</style>
