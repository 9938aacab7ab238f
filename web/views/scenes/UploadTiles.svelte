<!-- @component A tile for each upload that this browser holds: to return to, reread or remove. -->
<script lang="ts">
  import FileCog from '@lucide/svelte/icons/file-cog';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import Button from '../../controls/Button.svelte';
  import Dialog from '../../controls/Dialog.svelte';
  import { defaultScene, readScene } from '../../engine';
  import { messages, reason } from '../../state/messages.svelte';
  import type { Session, Upload } from '../../state/session.svelte';
  import type { Kept } from '../../state/store';
  import { uploads } from '../../state/uploads.svelte';

  interface Props {
    session: Session;
    onupload: (again: Upload) => void;
    onopen: () => void;
  }

  const { session, onupload, onopen }: Props = $props();

  let leaving = $state.raw<Kept>();

  const current = $derived.by(() => {
    const own = uploads.all.filter(({ upload }) => upload.key === session.upload?.key);
    return (own.find(({ id }) => id === uploads.latest) ?? own.at(0))?.id;
  });

  /** Namesakes are numbered by age. */
  function nameOf({ id, upload }: Kept): string {
    const namesakes = uploads.all.filter((other) => other.upload.name === upload.name);
    const rank = namesakes.findIndex((other) => other.id === id);
    return rank > 0 ? `${upload.name} (${rank + 1})` : upload.name;
  }

  /** Scrolls the list alone, since the page may be somewhere else on purpose. */
  function reveal(tile: HTMLElement): void {
    const list = tile.parentElement;
    if (list)
      list.scrollTop += tile.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom;
  }

  function open(kept: Kept): void {
    if (kept.id === current) return;
    try {
      void session.load(readScene(kept.scene), kept.upload);
      uploads.open(kept);
    } catch (error) {
      messages.say('error', `${nameOf(kept)} cannot be opened here. ${reason(error)}`);
    }
  }

  async function remove(kept: Kept): Promise<void> {
    leaving = undefined;
    // What is open would only be stored again.
    if (kept.id === current) await session.load(defaultScene('chain')).then(tick);
    await uploads.remove(kept);
  }
</script>

<ul aria-label="Your uploads">
  {#each uploads.all as kept (kept.id)}
    {const name = $derived(nameOf(kept))}
    <li class={{ current: kept.id === current }} {@attach kept.id === current && reveal}>
      <button
        type="button"
        class="truncate"
        aria-current={kept.id === current}
        data-hint="Return to {name}, as you left it."
        onclick={() => {
          open(kept);
          onopen();
        }}
      >
        {name}
      </button>
      {#if !uploads.isSaved(kept)}<span class="caption">not saved</span>{/if}
      <Button
        kind="quiet"
        icon={FileCog}
        label="Read {name} again"
        hint="Change a column’s role or another choice."
        onclick={() => onupload(kept.upload)}
      />
      <Button
        kind="quiet"
        icon={Trash}
        label="Remove {name}"
        hint="Delete it from this browser."
        onclick={() => (leaving = kept)}
      />
    </li>
  {/each}
</ul>
{#if uploads.mayBeCleared}
  <p class="caption">
    This browser may clear uploads when it is short of room. Export a scene file to keep one for
    good.
  </p>
{/if}

{#if leaving}
  {const kept = $derived(leaving)}
  <Dialog title="Remove this upload?" onclose={() => (leaving = undefined)}>
    <p class="question">
      <strong>{nameOf(kept)}</strong> will be deleted from this browser, with its edits and settings.
      Your own files are not touched.
    </p>
    {#snippet footer()}
      <Button onclick={() => (leaving = undefined)}>Keep it</Button>
      <Button kind="primary" onclick={() => remove(kept)}>Remove</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 14rem), 1fr));
    gap: 0.3rem;
    max-height: calc(3.6 * (var(--control) + 0.4rem));
    margin: 0;
    padding: 0;
    overflow-y: auto;
    scrollbar-width: thin;
  }
  li {
    display: flex;
    align-items: center;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .current {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  button {
    flex: 1;
    align-self: stretch;
    padding: 0 0.55rem;
    border: 0;
    background: none;
    font-weight: 500;
    outline-offset: -2px;
    text-align: left;
  }
  span {
    flex: none;
    color: var(--warning);
  }
  .question {
    overflow-wrap: anywhere;
  }
</style>
