<!-- @component What one tab holds: its main view, and further sections that open on demand. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Assessing } from '../../assessment/assessing.svelte';
  import BranchCard from '../../assessment/BranchCard.svelte';
  import Inspector from '../../assessment/Inspector.svelte';
  import LearningCurve from '../../assessment/LearningCurve.svelte';
  import Outline from '../../assessment/Outline.svelte';
  import RowTable from '../../assessment/RowTable.svelte';
  import type { Selection } from '../../assessment/selection.svelte';
  import Disclosure from '../../controls/Disclosure.svelte';
  import Transport from '../explore/Transport.svelte';
  import TuneOutcome from '../settings/TuneOutcome.svelte';
  import ConfusionTab from './ConfusionTab.svelte';
  import ConvergenceTab from './ConvergenceTab.svelte';
  import LambdaTab from './LambdaTab.svelte';
  import MetricsTab from './MetricsTab.svelte';
  import NormsTab from './NormsTab.svelte';
  import TypeARow from '../../upload/TypeARow.svelte';
  import PointTab from './PointTab.svelte';
  import RegionsTab from './RegionsTab.svelte';
  import type { Tab } from './tabs';

  const { assessing, selection, tab }: { assessing: Assessing; selection: Selection; tab: Tab } =
    $props();

  const session = $derived(assessing.session);
</script>

{#snippet section(name: string, title: string, content: Snippet)}
  <Disclosure {title} open={session.scene.view.tab === name}>{@render content()}</Disclosure>
{/snippet}
{#snippet point()}<PointTab {session} />{/snippet}
{#snippet typed()}<TypeARow {session} />{/snippet}
{#snippet confusion()}<ConfusionTab {assessing} {selection} />{/snippet}
{#snippet learning()}<LearningCurve {assessing} />{/snippet}
{#snippet regions()}<RegionsTab {session} />{/snippet}
{#snippet norms()}<NormsTab {session} />{/snippet}
{#snippet tuning()}
  {#if !assessing.isVerdict}<p><TuneOutcome {session} /></p>{/if}
  <LambdaTab {session} />
{/snippet}

{#if tab === 'branches'}
  <div class="panes">
    <Outline {assessing} {selection} />
    <BranchCard {assessing} {selection} />
  </div>
{:else if tab === 'rows' && assessing.isVerdict}
  <div class="panes">
    <RowTable {assessing} {selection} />
    <Inspector {assessing} {selection} />
  </div>
  {@render section(
    'point',
    session.showsPlane
      ? 'Scores of a point, or of a row that you type'
      : 'Scores of a row that you type',
    session.showsPlane ? point : typed,
  )}
{:else if tab === 'rows'}
  {@render point()}
{:else if tab === 'scores'}
  <MetricsTab {session} {assessing} />
  {@render section('confusion', 'Confusion', confusion)}
  {#if assessing.isVerdict}{@render section('learning', 'Learning curve', learning)}{/if}
  {#if session.showsPlane}{@render section('regions', 'Regions', regions)}{/if}
{:else}
  {@render section('lambda', 'Tuning', tuning)}
  <div class="row">
    <Transport {session} />
    <p class="caption">Reset, and step through training to see the duality gap close.</p>
  </div>
  <ConvergenceTab {session} />
  {@render section('norms', 'Norms', norms)}
{/if}

<style>
  .panes {
    display: grid;
    grid-template: 30rem / minmax(0, 2.2fr) minmax(0, 1fr);
    gap: 1.25rem;
  }
  @media (width < 56rem) {
    .panes {
      grid-template: 28rem auto / minmax(0, 1fr);
    }
  }
</style>
