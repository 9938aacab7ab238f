<!-- @component Everything that can be taken away from a scene. -->
<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import Pending from '../controls/Pending.svelte';
  import type { DatasetSnapshot } from '../engine';
  import { FilesWorker } from '../files';
  import type { Session } from '../state/session.svelte';
  import FigureExport from './FigureExport.svelte';
  import ModelExport from './ModelExport.svelte';
  import SaveButton from './SaveButton.svelte';
  import { ShownScene } from './shown';

  const { session, onclose }: { session: Session; onclose: () => void } = $props();

  const shown = new ShownScene(() => session);
  const worker = new FilesWorker();
  $effect(() => () => worker.stop());

  async function sceneFile(): Promise<[string, Blob]> {
    const { scene, upload } = session.accepted;
    const data = 'key' in scene.source ? upload?.bytes : undefined;
    return [
      'nhsvm-scene.json',
      await worker.call((host) => host.sceneFile(JSON.stringify(scene), data)),
    ];
  }

  async function nodeTable(dataset: DatasetSnapshot): Promise<[string, string]> {
    const described = shown.describe(dataset, 'taxonomy');
    return ['nhsvm-nodes.csv', await worker.call((host) => host.nodeTable(described))];
  }
</script>

<Dialog title="Export" wide {onclose}>
  {#if session.dataset}
    {const dataset = $derived(session.dataset)}
    <div class="parts">
      <section class="figure stack" aria-label="Figure">
        <FigureExport {session} {dataset} {shown} {worker} />
      </section>
      <section class="stack" aria-label="The whole scene">
        <h3>The whole scene</h3>
        <div class="row">
          <SaveButton hint="Drop it on the explorer to carry on from here." make={sceneFile}>
            Scene file
          </SaveButton>
          <SaveButton
            hint="CSV: every node’s α and ‖W‖ in each column."
            disabled={!shown.isWhole}
            make={() => nodeTable(dataset)}
          >
            Node table
          </SaveButton>
        </div>
        <p class="caption">
          A scene file holds the settings, edits and drawn points{session.upload
            ? ', and all the data that you imported'
            : ''}. Drop it on the explorer to open it.
        </p>
      </section>
      {#if dataset.train_rows > 0}
        <section class="stack" aria-label="One model">
          <ModelExport {session} {dataset} {worker} />
        </section>
      {/if}
    </div>
  {:else}
    <Pending text="Waiting for the scene…" />
  {/if}
</Dialog>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: 1.25rem 2rem;
  }

  .figure {
    grid-column: 1 / -1;
  }

  h3 {
    font-size: var(--text-large);
    line-height: var(--control);
  }

  @media (width < 52rem) {
    .parts {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
