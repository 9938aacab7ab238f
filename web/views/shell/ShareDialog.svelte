<script lang="ts">
  import Button from '../../controls/Button.svelte';
  import Dialog from '../../controls/Dialog.svelte';
  import Notice from '../../controls/Notice.svelte';
  import Select from '../../controls/Select.svelte';
  import { address, sceneHref, usesUpload } from '../../state/address.svelte';
  import { writeRoute, type Mode } from '../../state/route';
  import type { Session } from '../../state/session.svelte';
  import { columnName } from '../names';
  import CopyField from './CopyField.svelte';

  interface Props {
    /** Absent on a page that has no scene, where the link is the page's own address. */
    session: Session | undefined;
    onexport: () => void;
    onclose: () => void;
  }

  const { session, onexport, onclose }: Props = $props();

  const scene = $derived(session?.accepted.scene);
  let figure = $derived(scene?.view.enlarged);

  function link(mode: Mode): string {
    const shown =
      scene && mode === 'embed' ? { ...scene, view: { ...scene.view, enlarged: figure } } : scene;
    return new URL(
      shown ? sceneHref(shown, mode) : writeRoute({ ...address.route, mode }),
      location.href,
    ).href;
  }
</script>

<Dialog title="Share" {onclose}>
  <div class="stack">
    {#if scene && usesUpload(scene)}
      <Notice>
        This scene uses your uploaded data, which never goes into a link. To pass it on, export a
        scene file: that holds the data too, and opens when dropped on this page.
      </Notice>
      <div>
        <Button kind="primary" hint="Save a scene file." onclick={onexport}>Export…</Button>
      </div>
    {:else}
      <CopyField
        label="Link"
        hint={scene
          ? 'Holds the scene with its seed, settings, edits and drawn points.'
          : 'Opens this page.'}
        text={link('normal')}
      />
      <CopyField
        label="Presentation link"
        hint="Large type; the arrow keys turn the page."
        text={link('present')}
      />
      <CopyField
        label="Embed code"
        hint="One live figure, for a page of your own."
        text={`<iframe src="${link('embed').replaceAll('&', '&amp;')}" title="NHSVM Explorer" width="100%" height="720"></iframe>`}
      />
      {#if session}
        <Select
          inline
          label="Figure to embed"
          hint="All the columns, or one of them enlarged."
          value={figure}
          options={[
            { value: undefined, label: 'All columns' },
            ...session.columns.map((value) => ({ value, label: columnName(session.scene, value) })),
          ]}
          onchange={(value) => (figure = value)}
        />
      {/if}
    {/if}
    {#if import.meta.env.MODE === 'production'}
      <p class="caption">
        For a room with no network, <a href="nhsvm-explorer.html" download>
          download the whole explorer as one file
        </a>.
      </p>
    {/if}
  </div>
</Dialog>
