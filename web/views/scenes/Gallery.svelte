<!-- @component The built-in scenes, and the uploads that this browser holds. -->
<script lang="ts">
  import Dialog from '../../controls/Dialog.svelte';
  import { described } from '../../controls/hint';
  import type { Session, Upload } from '../../state/session.svelte';
  import { uploads } from '../../state/uploads.svelte';
  import { BUILT_INS, openBuiltIn, STORIES } from '../explore/scenes';
  import Thumbnail from './Thumbnail.svelte';
  import UploadTiles from './UploadTiles.svelte';

  interface Props {
    session: Session;
    /** Opens the import view, empty or on an upload's files. */
    onupload: (again?: Upload) => void;
    onclose: () => void;
  }

  const { session, onupload, onclose }: Props = $props();

  const current = $derived(session.upload ? undefined : session.scene.source.kind);

  function upload(again?: Upload): void {
    onupload(again);
    onclose();
  }

  function open(kind: (typeof BUILT_INS)[number]): void {
    openBuiltIn(session, kind);
    onclose();
  }
</script>

<Dialog title="Choose a scene" wide {onclose}>
  <div class="stack">
    <div class="tiles" role="group" aria-label="Scenes">
      {#each [...BUILT_INS, 'upload' as const] as kind (kind)}
        {const { name, hint } = $derived(STORIES[kind])}
        <button
          type="button"
          aria-current={kind === current}
          {...described(hint)}
          onclick={() => (kind === 'upload' ? upload() : open(kind))}
        >
          <Thumbnail {kind} /><strong>{name}</strong>
          <span class="caption">
            {hint}
          </span>
        </button>
      {/each}
    </div>
    {#if uploads.all.length > 0}
      <h3>Your uploads</h3>
      <UploadTiles {session} onupload={upload} onopen={onclose} />
    {/if}
  </div>
</Dialog>

<style>
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 18rem), 1fr));
    gap: 0.5rem;
  }
  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: center;
    gap: 0 0.6rem;
    padding: 0.6rem;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    text-align: left;
    transition: background var(--quick);
  }
  button > :global(svg) {
    grid-row: span 2;
    align-self: center;
  }
  button:hover {
    background: var(--sunken);
  }
  button[aria-current='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .caption {
    color: var(--ink-soft);
  }
</style>
