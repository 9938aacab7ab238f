<!-- @component One model: its map, its taxonomy and its score. Lays itself out by its width. -->
<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings-2';
  import type { Snippet } from 'svelte';
  import type { Assessing } from '../../assessment/assessing.svelte';
  import Notice from '../../controls/Notice.svelte';
  import Popover from '../../controls/Popover.svelte';
  import Button from '../../controls/Button.svelte';
  import { hasOwnSettings } from '../../state/edits';
  import { reason } from '../../state/messages.svelte';
  import { compact } from '../format';
  import RegionMap from '../map/RegionMap.svelte';
  import { columnName, marginName, modelColour, MODELS, ruleName } from '../names';
  import TaxonomyFigure from '../taxonomy/TaxonomyFigure.svelte';
  import Accuracy from './Accuracy.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import Gains from './Gains.svelte';

  interface Props {
    assessing: Assessing;
    column: number;
    /** Whether it offers settings, enlarging and edits to the taxonomy. */
    editable?: boolean;
    disputed?: number[][][];
    map?: Snippet<[column: number]> | undefined;
    taxonomy?: Snippet<[column: number]> | undefined;
  }

  const { assessing, column, editable = true, disputed, map, taxonomy }: Props = $props();

  const session = $derived(assessing.session);
  const own = $derived(session.scene.columns[column]);
  const name = $derived(columnName(session.scene, column));
  const snapshot = $derived(session.snapshots[column]);
  const enlarged = $derived(session.scene.view.enlarged === column);
  const reference = $derived(
    session.reference === column ? undefined : session.snapshots[session.reference],
  );
  const subtitle = $derived.by(() => {
    if (!hasOwnSettings(own)) return MODELS[own.model].idea;
    const parts = [
      own.lambda && `λ ${compact(own.lambda)}`,
      own.weights.length > 0 ? 'α set by hand' : own.alpha && ruleName(own.alpha),
      own.margin && marginName(own.margin),
    ];
    return parts.filter(Boolean).join(' · ');
  });
</script>

<section
  class={['column', 'card', { enlarged }]}
  aria-label={name}
  data-model={own.model}
  style:--model={modelColour(session.scene, column)}
>
  <header>
    <h2 class="truncate">{name}</h2>
    {#if editable && enlarged}
      <Button hint="Show all columns again." onclick={() => session.show({ enlarged: undefined })}>
        Show all four
      </Button>
    {/if}
    {#if editable}
      <Popover
        label="Settings of {name}"
        hint="Give it any α, margin and λ, or enlarge it."
        icon={Settings}
      >
        <Lazy load={() => import('./ColumnSettings.svelte')} props={{ session, column }} />
      </Popover>
    {/if}
    <p class="caption">{subtitle}</p>
    {#if snapshot?.error}
      <Notice kind="error">{reason(snapshot.error)}</Notice>
    {:else}
      <Accuracy {assessing} {column} />
    {/if}
  </header>
  <div class="figures both" style:--aspect={map ? 1.4 : (session.dataset?.aspect ?? 1)}>
    <div class="map-holder">
      {#if map}{@render map(column)}{:else}<RegionMap
          {session}
          {column}
          {disputed}
          {reference}
        />{/if}
    </div>
    <div class={['taxonomy-holder', { listed: taxonomy }]}>
      {#if taxonomy}{@render taxonomy(column)}{:else}
        <TaxonomyFigure {session} {column} {editable} {reference} label="Taxonomy of {name}" />
      {/if}
    </div>
  </div>
  <footer><Gains {assessing} {column} /></footer>
</section>

<style>
  /* A subgrid keeps the maps of neighbouring columns level, whatever their headings hold. */
  .column {
    display: grid;
    grid-row: span 3;
    grid-template: subgrid / minmax(0, 1fr);
    gap: 0.4rem;
    min-width: 0;
    padding: 0.4rem 0.55rem 0.55rem;
  }
  header {
    --control: 1.625rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-content: start;
    align-items: center;
  }
  h2 {
    color: var(--model);
    font-size: var(--text-large);
    letter-spacing: -0.01em;
  }
  header > :global(div:last-child),
  header p {
    grid-column: 1 / -1;
  }
  header p {
    margin-top: -0.15rem;
    line-height: 1.3;
  }
  header,
  footer {
    padding-left: 0.15rem;
  }
  header,
  .figures {
    container-type: inline-size;
  }
  .figures {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0.4rem 1rem;
  }
  .map-holder,
  .taxonomy-holder {
    width: 100%;
  }
  /* A wide map leaves its spare height to the taxonomy. */
  .taxonomy-holder {
    height: calc(var(--taxonomy-height, 12.5rem) + max(0px, 50cqw - 50cqw / var(--aspect)));
  }
  .listed {
    height: auto;
  }
  @container (width > 31rem) {
    .both .map-holder {
      align-self: center;
      width: min(var(--map-share), max(18rem, 100dvh - 20rem) * var(--aspect));
    }
    .both .taxonomy-holder {
      flex: 1;
      width: 0;
      height: auto;
      min-height: 14rem;
    }
    .both > * {
      --map-share: min(65cqw, 50cqw * var(--aspect));
    }
  }
  /* Beside a wide map, a few nodes with their numbers say more than many without. */
  @container (31rem < width < 42rem) {
    .both > * {
      --map-share: min(100cqw - 8.6rem, 50cqw * var(--aspect));
    }
  }
  @container (width > 50rem) {
    .both > * {
      --magnify: 1.25;
    }
  }
</style>
