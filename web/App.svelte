<script lang="ts">
  import type { Component } from 'svelte';
  import Button from './controls/Button.svelte';
  import Notice from './controls/Notice.svelte';
  import Pending from './controls/Pending.svelte';
  import Tooltip from './controls/Tooltip.svelte';
  import { loadEngine } from './engine';
  import { openStudios } from './painting/canvas.svelte';
  import { address } from './state/address.svelte';
  import { isFramed } from './state/framed';
  import { explorerSession } from './state/explorer.svelte';
  import { messages, reason } from './state/messages.svelte';
  import { PAGES, writeRoute } from './state/route';
  import type { Session, Upload } from './state/session.svelte';
  import { theme } from './state/theme.svelte';
  import Explore from './views/explore/Explore.svelte';
  import DropZone from './views/shell/DropZone.svelte';
  import Header from './views/shell/Header.svelte';
  import Lazy from './views/shell/Lazy.svelte';
  import { keepFocus } from './views/shell/keepFocus';
  import LicencesLink from './views/shell/LicencesLink.svelte';
  import SkipLinks from './views/shell/SkipLinks.svelte';
  import Messages from './views/shell/Messages.svelte';

  const pages = import.meta.glob<{ default: Component }>([
    './lessons/Lessons.svelte',
    './experiments/Experiments.svelte',
  ]);
  // Figures are laid out for the font, so they wait for it, but they can do without it.
  const font = document.fonts.load('1em Inter', 'aα').catch(() => undefined);
  const engine = Promise.all([loadEngine().then(openStudios), font]);

  let session = $state.raw<Session>();
  let dialog = $state<'share' | 'export' | 'import' | 'label'>();
  let dropped = $state.raw<File[]>([]);
  let reopened = $state.raw<Upload>();

  const page = $derived(address.route.page);
  const pageName = $derived(PAGES.find((entry) => entry.page === page)?.name);
  const embedded = $derived(address.mode === 'embed');
  const explorer = $derived(page === 'explore' ? session : undefined);

  // Canvases read their colours from the theme, so it comes first.
  $effect.pre(() => {
    const { dataset } = document.documentElement;
    dataset.theme = theme.dark ? 'dark' : 'light';
    dataset.mode = address.mode;
  });

  $effect(() => {
    if (!address.isKnown)
      messages.say('error', 'This link is damaged: it names no page of the explorer.');
  });

  async function startExploring(): Promise<Session> {
    await engine;
    const opened = await explorerSession();
    if (isFramed) void import('./embed/frame').then(({ listen }) => listen(opened));
    return (session = opened);
  }

  function upload(files: File[], again?: Upload): void {
    if (page !== 'explore') address.go({ page: 'explore', detail: '', query: '' });
    [dropped, reopened] = [files, again];
    dialog = 'import';
  }

  function label(): void {
    upload([]);
    dialog = 'label';
  }

  const close = (): void => (dialog = undefined);
</script>

<svelte:document onkeydowncapture={keepFocus} />
<svelte:head><title>{pageName} · NHSVM Explorer</title></svelte:head>

{#if !embedded}
  <SkipLinks
    places={page === 'explore'
      ? [
          ['the models', '#models'],
          ['the tabs', '#details [aria-selected=true]'],
        ]
      : [['the page', 'main']]}
  />
  <Header
    onupload={() => upload([])}
    onshare={() => (dialog = 'share')}
    onexport={explorer && (() => (dialog = 'export'))}
  />
  <DropZone ondrop={upload} />
{/if}
<Messages />

<main tabindex="-1">
  {#await engine}
    <Pending text="Starting the solver…" />
  {:then}
    <svelte:boundary>
      {#if page === 'explore'}
        {#await startExploring() then session}
          <Explore {session} onupload={(again) => upload([], again)} onlabel={label} />
        {/await}
      {:else}
        {#key page}<Lazy load={pages[`./${page}/${pageName}.svelte`]} props={{}} />{/key}
      {/if}
      {#snippet failed(error, retry)}
        <div class="failure stack">
          <Notice kind="error">
            The page could not be drawn, but your scene is safe. {reason(error)}
          </Notice>
          <div><Button hint="Draw the page afresh." onclick={retry}>Try again</Button></div>
        </div>
      {/snippet}
    </svelte:boundary>
  {:catch error}
    <div class="failure"><Notice kind="error">{reason(error)}</Notice></div>
  {/await}
</main>

{#if embedded}
  <footer class="caption">
    <a href={writeRoute({ ...address.route, mode: 'normal' })} target="_blank">
      Open in NHSVM Explorer
    </a>
  </footer>
{:else if address.mode === 'normal'}
  <footer><LicencesLink /></footer>
{/if}

{#if dialog === 'share'}
  <Lazy
    load={() => import('./views/shell/ShareDialog.svelte')}
    props={{ session: explorer, onexport: () => (dialog = 'export'), onclose: close }}
  />
{:else if (dialog === 'import' || dialog === 'label') && session}
  <Lazy
    load={() => import('./upload/ImportDialog.svelte')}
    props={{ session, files: dropped, reopened, labelling: dialog === 'label', onclose: close }}
  />
{:else if dialog === 'export' && session}
  <Lazy load={() => import('./export/ExportDialog.svelte')} props={{ session, onclose: close }} />
{/if}
<Tooltip />

<style>
  main {
    outline: 0;
  }
  .failure {
    max-width: 36rem;
    margin: 4rem auto;
    padding-inline: 1rem;
  }
  footer {
    padding: 0 0.75rem 0.5rem;
    text-align: right;
  }
</style>
