<!-- @component A figure of the models as it will be saved, with the choice of what it shows. -->
<script lang="ts">
  import Notice from '../controls/Notice.svelte';
  import type { Option } from '../controls/option';
  import Pending from '../controls/Pending.svelte';
  import Scroller from '../controls/Scroller.svelte';
  import Select from '../controls/Select.svelte';
  import { latest, type DatasetSnapshot } from '../engine';
  import type { FigureKind, FilesWorker, Shown } from '../files';
  import { reason } from '../state/messages.svelte';
  import type { Session } from '../state/session.svelte';
  import { withFont } from './font';
  import { pngOf } from './png';
  import SaveButton from './SaveButton.svelte';
  import type { ShownScene } from './shown';

  const {
    session,
    dataset,
    shown,
    worker,
  }: { session: Session; dataset: DatasetSnapshot; shown: ShownScene; worker: FilesWorker } =
    $props();

  const hasRows = $derived(dataset.train_rows > 0);
  const kinds: Option<FigureKind>[] = $derived([
    {
      value: 'regions',
      label: 'Regions',
      hint: 'Where each model predicts each class.',
      disabled: !hasRows,
    },
    { value: 'taxonomy', label: 'Taxonomy', hint: 'Nodes and links, with α and ‖W‖.' },
    { value: 'budget', label: 'Budget', hint: 'Cells whose height is α.' },
    {
      value: 'convergence',
      label: 'Convergence',
      hint: 'The duality gap, pass by pass.',
      disabled: !hasRows,
    },
  ]);
  const panels: Option<number | undefined>[] = $derived([
    { value: undefined, label: 'Side by side' },
    ...shown.panels.map(({ key, panel }) => ({ value: key, label: panel.title })),
  ]);

  const isBudget = $derived(session.scene.view.taxonomy === 'budget');
  let kind: FigureKind = $derived(hasRows ? 'regions' : isBudget ? 'budget' : 'taxonomy');
  let only = $derived(hasRows ? session.scene.view.enlarged : undefined);
  let drawn = $state.raw<{ kind: FigureKind; svg: Blob; url: string }>();
  let failure = $state<string>();
  let image = $state<HTMLImageElement>();

  const draw = latest(async (shown: Shown, kind: FigureKind) => {
    try {
      const text = await withFont(await worker.call((host) => host.figure(shown, kind)));
      const svg = new Blob([text], { type: 'image/svg+xml' });
      [drawn, failure] = [{ kind, svg, url: URL.createObjectURL(svg) }, undefined];
    } catch (error) {
      failure = reason(error);
    }
  });

  $effect(() => {
    if (shown.isWhole) void draw(shown.describe(dataset, kind, only), kind);
  });
  $effect(() => {
    const url = drawn?.url;
    return () => url && URL.revokeObjectURL(url);
  });
</script>

<div class="row">
  <h3>Figure</h3>
  <Select inline label="Show" value={kind} options={kinds} onchange={(value) => (kind = value)} />
  <Select
    inline
    label={hasRows ? 'Models' : 'Rules'}
    hint="All of them, or only one."
    value={only}
    options={panels}
    onchange={(value) => (only = value)}
  />
  {#if drawn && image}
    {const [{ svg, kind: name }, picture] = $derived([drawn, image])}
    <span class="saves row">
      <SaveButton
        hint="For papers and slides: sharp at any size."
        make={async () => [`nhsvm-${name}.svg`, svg]}
      >
        SVG
      </SaveButton>
      <SaveButton
        hint="For anything that takes a picture."
        make={async () => [`nhsvm-${name}.png`, await pngOf(picture)]}
      >
        PNG
      </SaveButton>
    </span>
  {/if}
</div>
<div class="preview card">
  {#if failure}
    <Notice kind="error">{failure}</Notice>
  {:else if drawn}
    <Scroller label="The figure">
      <img src={drawn.url} alt="The {drawn.kind} figure as it will be saved" bind:this={image} />
    </Scroller>
  {:else}
    <Pending text="Drawing…" />
  {/if}
</div>

<style>
  .row {
    column-gap: 1rem;
  }

  h3 {
    font-size: var(--text-large);
  }

  .saves {
    gap: 0.5rem;
    margin-left: auto;
  }

  .preview {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    box-sizing: content-box;
    height: min(20rem, 45vw);
    overflow: hidden;
    background: var(--sunken);
  }

  .preview > :global(div) {
    max-height: min(20rem, 45vw);
  }

  img {
    display: block;
    max-width: 100%;
    margin-inline: auto;
  }
</style>
