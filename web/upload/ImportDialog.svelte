<!-- @component From files to a scene. The present scene stays until the reader accepts the new one. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import Tags from '@lucide/svelte/icons/tags';
  import { onMount } from 'svelte';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Notice from '../controls/Notice.svelte';
  import Pending from '../controls/Pending.svelte';
  import { defaultScene } from '../engine';
  import LiveModelView from '../labelling/LiveModelView.svelte';
  import SavedModelView from '../labelling/SavedModelView.svelte';
  import type { Session, Upload } from '../state/session.svelte';
  import { uploads } from '../state/uploads.svelte';
  import AddFiles from './AddFiles.svelte';
  import FileList from './FileList.svelte';
  import type { Arrival } from './arrival';
  import { Importer } from './importer.svelte';
  import { keepOriginals } from './originals';
  import Preview from './Preview.svelte';
  import ProblemNotice from './ProblemNotice.svelte';
  import Welcome from './Welcome.svelte';

  interface Props {
    session: Session;
    /** Dropped or pasted before the dialog opened; possibly none. */
    files: File[];
    /** An upload whose files are to be read again. */
    reopened?: Upload;
    /** Whether files are new rows for the scene's own model. */
    labelling: boolean;
    onclose: () => void;
  }

  const { session, files, reopened, labelling, onclose }: Props = $props();

  const importer = new Importer(show);
  let pastes = 0;
  let hovering = $state(false);

  const canLabel = $derived(!reopened && !importer.model && session.dataset?.is_table === true);
  const title = $derived(
    importer.model === 'live'
      ? 'Label new rows'
      : importer.model
        ? 'Use a saved model'
        : 'Bring your own data',
  );

  onMount(() => {
    if (labelling) importer.label();
    if (reopened) void importer.reopen(reopened);
    onfiles(files);
    return () => importer.dispose();
  });

  function onfiles(added: File[]): void {
    void importer.add(added, canLabel ? session.dataset : undefined);
  }

  function retrain(file: File): void {
    importer.clear();
    void importer.add([file]);
  }

  function ontext(text: string): void {
    pastes += 1;
    onfiles([new File([text], pastes > 1 ? `pasted-${pastes}.txt` : 'pasted.txt')]);
  }

  function show({ scene, upload, originals }: Arrival): void {
    const isStored = upload && uploads.keep(upload, scene);
    if (isStored && originals) void keepOriginals(upload, originals, isStored);
    void session.load(scene, upload);
    // Closing restyles the whole page, which is enough work for a task of its own.
    setTimeout(onclose);
  }

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    if (
      !clipboardData ||
      target instanceof HTMLInputElement ||
      target instanceof HTMLTextAreaElement
    )
      return;
    // A spreadsheet puts a picture of the cells beside their text, so text comes first.
    const text = clipboardData.getData('text');
    if (text.includes('\n') || clipboardData.files.length === 0) ontext(text);
    else onfiles([...clipboardData.files]);
  }
</script>

<svelte:window
  ondragover={({ dataTransfer }) => (hovering = dataTransfer?.types.includes('Files') ?? false)}
  ondragleave={({ relatedTarget }) => (hovering &&= relatedTarget !== null)}
  ondrop={({ dataTransfer }) => {
    hovering = false;
    onfiles([...(dataTransfer?.files ?? [])]);
  }}
  {onpaste}
/>

<Dialog {title} wide {onclose}>
  <div class={['stack', { hovering }]}>
    {#if !importer.model && !importer.isEmpty}
      <div class="row">
        <FileList fileSet={importer.fileSet} onchange={(fileSet) => importer.place(fileSet)} />
        <AddFiles action="Add files" {onfiles} {ontext} />
        {#if canLabel && importer.lone}
          <Button
            kind={importer.problem?.choices.length === 0 ? 'primary' : 'plain'}
            icon={Tags}
            hint="If these are new rows without labels, the present scene’s model can label them."
            onclick={() => importer.label()}
          >
            Label it with the present model
          </Button>
        {/if}
      </div>
    {/if}
    {#if importer.left.length > 0}
      <Notice kind="warning">
        Only one file each of rows, taxonomy, test rows and names is read. Left out: {importer.left
          .map(({ name }) => name)
          .join(', ')}.
      </Notice>
    {/if}
    {#if importer.problem}
      <ProblemNotice problem={importer.problem} onchoose={(choice) => importer.choose(choice)} />
    {/if}
    {#if importer.model === 'live'}
      <LiveModelView {session} rows={importer.fileSet.data}>
        <AddFiles action="Choose rows" {onfiles} {ontext} />
      </LiveModelView>
    {:else if importer.model}
      {#key importer.model}
        <SavedModelView model={importer.model} rows={importer.fileSet.data}>
          <AddFiles action="Choose rows" {onfiles} {ontext} />
        </SavedModelView>
      {/key}
    {:else if importer.busy && !importer.result}
      <div class="waiting"><Pending text="Reading…" /></div>
    {:else if importer.isEmpty}
      <Welcome {onfiles} {ontext} ontype={() => show({ scene: defaultScene('typed') })} />
    {:else}
      <Preview {importer} />
    {/if}
  </div>

  {#snippet footer()}
    <p class="promise caption">
      <Lock size="1.1em" />Files are read on this device. Nothing leaves your browser.
    </p>
    {#if importer.model || !importer.isEmpty}
      {const arrival = $derived(importer.arrival)}
      <Button hint="Put these files aside and choose others." onclick={() => importer.clear()}>
        Start over
      </Button>
      {#if importer.model === 'live' && importer.lone}
        {const file = $derived(importer.lone)}
        <Button
          hint="If this file has labels after all, read it as training data."
          onclick={() => retrain(file)}
        >
          Train on it instead
        </Button>
      {:else if !importer.model}
        <Button
          kind="primary"
          hint="Replace the present scene. Undo brings it back."
          disabled={!arrival}
          onclick={() => arrival && show(arrival)}
        >
          {importer.fileSet.data ? 'Train the models' : 'Show the taxonomy'}
        </Button>
      {/if}
    {/if}
  {/snippet}
</Dialog>

<style>
  .stack {
    gap: 1rem;
    border-radius: var(--radius-large);
  }

  .hovering {
    outline: 2px dashed var(--accent);
    outline-offset: 0.4rem;
  }

  .waiting {
    display: grid;
    place-content: center;
    min-height: 16rem;
  }

  .promise {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    margin-right: auto;
  }
</style>
