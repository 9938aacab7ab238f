<!-- @component The tools that change the training points. -->
<script lang="ts">
  import BrushIcon from '@lucide/svelte/icons/brush';
  import Eraser from '@lucide/svelte/icons/eraser';
  import Pointer from '@lucide/svelte/icons/mouse-pointer-2';
  import Move from '@lucide/svelte/icons/move';
  import type { Option } from '../../controls/option';
  import Segmented from '../../controls/Segmented.svelte';
  import type { Tool } from '../../state/pointing.svelte';
  import type { Session } from '../../state/session.svelte';
  import Brush from './Brush.svelte';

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

  function choose(tool: Tool): void {
    session.pointing.tool = tool;
    if (tool !== 'inspect') session.show({ points: 'train' });
  }
</script>

<div class="row">
  <Segmented label="Tool" value={session.pointing.tool} options={TOOLS} onchange={choose} />
  {#if session.pointing.tool === 'paint'}<Brush {session} />{:else}
    <p class="caption">To change the taxonomy, select or drag one of its nodes.</p>
  {/if}
</div>
