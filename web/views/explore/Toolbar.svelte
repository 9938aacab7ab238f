<script lang="ts">
  import BrushIcon from '@lucide/svelte/icons/brush';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Eraser from '@lucide/svelte/icons/eraser';
  import Eye from '@lucide/svelte/icons/eye';
  import Pointer from '@lucide/svelte/icons/mouse-pointer-2';
  import Move from '@lucide/svelte/icons/move';
  import { MediaQuery } from 'svelte/reactivity';
  import Button from '../../controls/Button.svelte';
  import type { Option } from '../../controls/option';
  import Popover from '../../controls/Popover.svelte';
  import Segmented from '../../controls/Segmented.svelte';
  import type { View } from '../../engine';
  import type { Tool } from '../../state/pointing.svelte';
  import type { Session } from '../../state/session.svelte';
  import ConfidenceButton from '../confidence/ConfidenceButton.svelte';
  import { columnName } from '../names';
  import Brush from './Brush.svelte';
  import DifferenceChooser from './DifferenceChooser.svelte';
  import TaxonomyViewSwitch from './TaxonomyViewSwitch.svelte';
  import Transport from './Transport.svelte';
  import UndoButtons from './UndoButtons.svelte';

  const { session }: { session: Session } = $props();
  const TOOLS: Option<Tool>[] = [
    {
      value: 'inspect',
      label: 'Inspect',
      icon: Pointer,
      hint: 'Point for scores; pick a row to explain it.',
    },
    { value: 'move', label: 'Move', icon: Move, hint: 'Drag a training point.' },
    {
      value: 'paint',
      label: 'Paint',
      icon: BrushIcon,
      hint: 'Add training points of a chosen class.',
    },
    { value: 'erase', label: 'Erase', icon: Eraser, hint: 'Rub training points out.' },
  ];
  const LOCKED = {
    disabled: true,
    hint: 'Points can be edited only where the plane holds all the features.',
  };

  const phone = new MediaQuery('width < 40rem');
  const pointing = $derived(session.pointing);
  const tools = $derived(
    TOOLS.map((tool) =>
      tool.value === 'inspect' || session.dataset?.editable ? tool : { ...tool, ...LOCKED },
    ),
  );

  function chooseTool(tool: Tool): void {
    pointing.tool = tool;
    if (tool !== 'inspect') session.show({ points: 'train' });
  }

  function choosePoints(points: View['points']): void {
    if (points === 'test') pointing.tool = 'inspect';
    session.show({ points });
  }
</script>

{#snippet toolChooser()}
  <Segmented label="Tool" value={pointing.tool} options={tools} onchange={chooseTool} />
{/snippet}

{#snippet extras()}
  <Segmented
    label="Points shown"
    value={session.scene.view.points}
    options={[
      { value: 'train', label: 'Train', hint: 'Draw the rows that the models learn from.' },
      {
        value: 'test',
        label: 'Test',
        hint: 'Draw the rows that they are scored on.',
        disabled: !session.dataset?.test_rows,
      },
    ]}
    onchange={choosePoints}
  />
  <DifferenceChooser {session} />
  {#if !session.isAssessed}<ConfidenceButton {session} />{/if}
  {#each session.scene.columns as { hidden }, column (column)}
    {#if hidden}
      <Button
        icon={Eye}
        hint="Train and show this model again."
        onclick={() => session.edit((scene) => (scene.columns[column].hidden = false))}
      >
        Show {columnName(session.scene, column)}
      </Button>
    {/if}
  {/each}
{/snippet}

<div class="toolbar row">
  <Transport {session} />
  {#if phone.current}
    <TaxonomyViewSwitch {session} />
    <UndoButtons {session} />
    <div class="second">
      {@render toolChooser()}
      <Popover
        label="More views"
        hint="Test points, differences and hidden columns."
        icon={Ellipsis}
      >
        {@render extras()}
      </Popover>
    </div>
  {:else}
    {@render toolChooser()}
    <TaxonomyViewSwitch {session} />
    {@render extras()}
    <UndoButtons {session} />
  {/if}
</div>
{#if pointing.tool === 'paint'}<Brush {session} />{/if}

<style>
  .toolbar {
    gap: 0.4rem 0.75rem;
  }
  .second {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    width: 100%;
  }
</style>
