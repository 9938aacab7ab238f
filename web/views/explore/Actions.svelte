<!-- @component The screen's few buttons. Each shows only where it has work to do. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import Button from '../../controls/Button.svelte';
  import Popover from '../../controls/Popover.svelte';
  import type { Session } from '../../state/session.svelte';
  import TuneButton from '../settings/TuneButton.svelte';
  import UndoButtons from './UndoButtons.svelte';
  import Lazy from '../shell/Lazy.svelte';

  interface Props {
    session: Session;
    showsSettings: boolean;
    isEditing: boolean;
  }

  let { session, showsSettings = $bindable(), isEditing = $bindable() }: Props = $props();

  const hasRows = $derived(!session.isTaxonomyAlone);

  function toggleEditing(): void {
    isEditing = !isEditing;
    session.pointing.tool = isEditing ? 'move' : 'inspect';
    if (isEditing) session.show({ points: 'train' });
  }
</script>

<div class="row" role="group" aria-label="Actions">
  <UndoButtons {session} />
  {#if !session.playing}
    <Button icon={Play} hint="Training is paused." onclick={() => session.play()}>
      Go on training
    </Button>
  {/if}
  {#if hasRows}<TuneButton {session} brief />{/if}
  {#if hasRows && session.dataset?.editable}
    <Button
      icon={Pencil}
      hint="Move, paint and erase training points."
      aria-pressed={isEditing}
      onclick={toggleEditing}
    >
      Edit
    </Button>
  {/if}
  <Popover named label="View" hint="What the maps and the taxonomies show." icon={Eye}>
    <Lazy load={() => import('./ViewChoices.svelte')} props={{ session }} />
  </Popover>
  <Button
    icon={Sliders}
    hint="Data, taxonomy, training and features."
    aria-expanded={showsSettings}
    aria-pressed={showsSettings}
    onclick={() => (showsSettings = !showsSettings)}
  >
    Settings
  </Button>
</div>

<style>
  .row {
    gap: 0.4rem;
  }
</style>
