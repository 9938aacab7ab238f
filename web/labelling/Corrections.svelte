<!-- @component How many labels the reader has given, and the rows with those labels to take away. -->
<script lang="ts">
  import SaveButton from '../export/SaveButton.svelte';
  import { FilesWorker } from '../files';
  import type { Session } from '../state/session.svelte';
  import { counted } from '../views/format';

  const { session }: { session: Session } = $props();

  const corrections = $derived(session.scene.corrections ?? []);
  const added = $derived(corrections.filter(({ cells }) => cells).length);
  const words = $derived(
    [
      corrections.length > added && `${counted(corrections.length - added, 'label')} corrected`,
      added > 0 && `${counted(added, 'row')} added`,
    ]
      .filter(Boolean)
      .join(', '),
  );

  async function make(): Promise<[string, Blob | string]> {
    const files = await session.engine.files(session.columns[0], 'corrected_rows');
    if (!corrections.some(({ place }) => place?.[0])) return [files[0].name, files[0].text];
    const worker = new FilesWorker();
    return [
      'corrected-rows.zip',
      await worker.call((host) => host.zip(files)).finally(() => worker.stop()),
    ];
  }
</script>

<div class="row">
  <p class="caption" data-corrections>{words}.</p>
  <SaveButton
    hint="CSV: all the labelled rows, with your corrections and the rows that you added."
    {make}
  >
    Corrected rows
  </SaveButton>
</div>
