<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Link from '@lucide/svelte/icons/link';
  import Moon from '@lucide/svelte/icons/moon';
  import Presentation from '@lucide/svelte/icons/presentation';
  import Sun from '@lucide/svelte/icons/sun';
  import { MediaQuery } from 'svelte/reactivity';
  import Button from '../../controls/Button.svelte';
  import { address } from '../../state/address.svelte';
  import { described } from '../../controls/hint';
  import { theme } from '../../state/theme.svelte';
  import logo from './logo.svg';

  interface Props {
    onshare: () => void;
    onupload: () => void;
    /** Absent where there is nothing to export. */
    onexport: (() => void) | undefined;
  }

  const { onshare, onexport, onupload }: Props = $props();
  const roomy = new MediaQuery('width >= 52rem');
  const presenting = $derived(address.mode === 'present');
  const isExploring = $derived(address.route.page === 'explore');
  const isLong = new MediaQuery('width >= 70rem');

  function onkeydown({ key, defaultPrevented }: KeyboardEvent): void {
    const busy = defaultPrevented || document.querySelector('dialog[open], .card:popover-open');
    if (key === 'Escape' && presenting && !busy) address.go({ mode: 'normal' });
  }
</script>

<svelte:window {onkeydown} />

{#snippet share()}Share{/snippet}
{#snippet save()}Export{/snippet}
{#snippet present()}Present{/snippet}

<header class={{ presenting }}>
  <p class="brand"><img src={logo} alt="" />NHSVM Explorer</p>
  <nav aria-label="Pages">
    <a href={address.href({ page: 'lessons' })} aria-current={isExploring ? undefined : 'page'}>
      Learn{isLong.current ? ' the paper' : ''}
    </a>
    <a href={address.href({ page: 'explore' })} aria-current={isExploring ? 'page' : undefined}>
      Compare{isLong.current ? ' the models' : ''}
    </a>
    <button
      type="button"
      class="upload"
      aria-haspopup="dialog"
      {...described('Upload rows or a taxonomy, or type one.')}
      onclick={onupload}
    >
      {isLong.current ? 'Use your own data' : 'Your data'}
    </button>
  </nav>
  <div class="actions">
    {#if presenting}
      {#if roomy.current}<span class="caption">← → turn the page · Esc leaves</span>{/if}
    {:else}
      <Button
        kind="quiet"
        icon={Link}
        label="Share"
        hint="Get a link or embed code."
        onclick={onshare}
        children={roomy.current ? share : undefined}
      />
      {#if onexport}
        <Button
          kind="quiet"
          icon={Download}
          label="Export"
          hint="Save figures, tables, models or the scene."
          onclick={onexport}
          children={roomy.current ? save : undefined}
        />
      {/if}
    {/if}
    <Button
      kind="quiet"
      icon={Presentation}
      label="Present"
      hint="Large type for a projector, turned with the arrow keys."
      aria-pressed={presenting}
      onclick={() => address.go({ mode: presenting ? 'normal' : 'present' })}
      children={roomy.current ? present : undefined}
    />
    <Button
      kind="quiet"
      icon={theme.dark ? Sun : Moon}
      label={theme.dark ? 'Light theme' : 'Dark theme'}
      hint="Switch the page’s colours."
      onclick={() => theme.toggle()}
    />
  </div>
</header>

<style>
  header {
    position: sticky;
    top: 0;
    z-index: 30;
    display: flex;
    align-items: center;
    min-height: var(--header);
    padding-inline: 1.25rem 0.8rem;
    background: var(--surface);
    box-shadow: inset 0 -1px var(--line);
  }
  .presenting {
    --header: 2.4rem;
    position: static;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    margin-right: 2rem;
    font-size: var(--text-large);
    font-weight: 650;
    letter-spacing: -0.01em;
    white-space: nowrap;
  }
  img {
    width: 1.4rem;
  }
  nav {
    display: flex;
    align-self: stretch;
  }
  nav > * {
    display: flex;
    border: 0;
    background: none;
    align-items: center;
    justify-content: center;
    padding-inline: 0.75rem;
    color: var(--ink-soft);
    font-size: 0.875rem;
    font-weight: 500;
    outline-offset: -4px;
    text-decoration: none;
  }
  nav > :hover,
  nav > [aria-current] {
    color: var(--ink);
  }
  [aria-current] {
    box-shadow: inset 0 -2px var(--ink);
  }
  .actions {
    display: flex;
    align-items: center;
    margin-left: auto;
  }
  .caption {
    margin-right: 0.75rem;
    white-space: nowrap;
  }
  @media (width < 42rem) {
    header {
      position: static;
      flex-wrap: wrap;
      padding: 0.25rem 0.3rem 0 0.65rem;
    }
    .brand {
      margin: 0;
    }
    nav {
      order: 1;
      width: 100%;
      height: 2.25rem;
    }
    nav > * {
      flex: 1;
    }
  }
</style>
