<!-- @component The ways to add files other than dropping them: choosing, and pasting text. -->
<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Button from '../controls/Button.svelte';
  import Field from '../controls/Field.svelte';

  interface Props {
    /** The words on the button that opens the file chooser. */
    action: string;
    prominent?: boolean;
    onfiles: (files: File[]) => void;
    ontext: (text: string) => void;
  }

  const { action, prominent = false, onfiles, ontext }: Props = $props();

  let chooser: HTMLInputElement;
  let pasting = $state(false);
  let text = $state('');

  function chosen(): void {
    onfiles([...(chooser.files ?? [])]);
    // Otherwise the same file, once mended, could not be chosen again.
    chooser.value = '';
  }

  function read(): void {
    pasting = false;
    ontext(text);
  }
</script>

<input type="file" multiple hidden bind:this={chooser} onchange={chosen} />
<Button
  kind={prominent ? 'primary' : 'plain'}
  icon={FolderOpen}
  hint="Pick one file or several."
  onclick={() => chooser.click()}
>
  {action}
</Button>
<Button
  icon={ClipboardPaste}
  hint="Paste cells from a spreadsheet, or type an outline."
  aria-expanded={pasting}
  onclick={() => (pasting = !pasting)}
>
  Paste text
</Button>
{#if pasting}
  <div class="stack">
    <Field
      label="Pasted text"
      hint="Anything that a file could hold: a table, paths, an outline, JSON."
    >
      {#snippet children(attributes)}
        <textarea
          {...attributes}
          rows="7"
          spellcheck="false"
          bind:value={text}
          {@attach (area) => area.focus()}></textarea>
      {/snippet}
    </Field>
    <div>
      <Button kind="primary" hint="Read it as a file." disabled={!text.trim()} onclick={read}>
        Read text
      </Button>
    </div>
  </div>
{/if}

<style>
  .stack {
    flex-basis: 100%;
    min-width: 0;
    text-align: left;
  }

  textarea {
    width: 100%;
    font-family: var(--font-code);
    white-space: pre;
    resize: vertical;
  }
</style>
