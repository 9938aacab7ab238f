<!-- @component Gives one column any α and margin, or hides it. -->
<script lang="ts">
  import Button from '../../controls/Button.svelte';
  import Select from '../../controls/Select.svelte';
  import Slider from '../../controls/Slider.svelte';
  import type { ColumnSpec } from '../../engine';
  import { dropOwnSettings, hasOwnSettings, hideColumn } from '../../state/edits';
  import type { Session } from '../../state/session.svelte';
  import { compact } from '../format';
  import { LAMBDA_RANGE, MARGINS, RULES } from '../names';
  import RuleChooser from './RuleChooser.svelte';

  const { session, column }: { session: Session; column: number } = $props();
  const USUAL = { value: undefined, label: 'The model’s own', hint: 'As this model is defined.' };

  const own = $derived(session.scene.columns[column]);
  const margins = $derived(
    MARGINS.map((option) => ({
      ...option,
      disabled: option.value === 'unit' && session.dataset?.multi_label,
    })),
  );

  function set(settings: Partial<ColumnSpec>, gesture?: string): void {
    void session.edit((scene) => Object.assign(scene.columns[column], settings), gesture);
  }
</script>

<RuleChooser
  rule={own.alpha}
  isDag={session.graph.isDag}
  options={[USUAL, ...RULES]}
  onchange={(alpha, gesture) => set({ alpha, weights: [] }, gesture)}
/>
<Select
  label="Margin"
  value={own.margin}
  options={[USUAL, ...margins]}
  onchange={(margin) => set({ margin })}
/>
<Slider
  label="λ of this column"
  hint="Overrides the shared regularization."
  value={own.lambda ?? session.scene.settings.lambda}
  {...LAMBDA_RANGE}
  format={compact}
  oninput={(lambda) => set({ lambda }, 'own lambda')}
/>
<div class="row">
  <Button
    hint="Go back to the model’s own α and margin, and the shared λ."
    disabled={!hasOwnSettings(own)}
    onclick={() => session.edit((scene) => dropOwnSettings(scene.columns[column]))}
  >
    Restore
  </Button>
  <Button
    hint="Stop training and showing this model."
    disabled={session.scene.columns.filter(({ hidden }) => !hidden).length < 2}
    onclick={() => session.edit((scene) => hideColumn(scene, column))}
  >
    Hide column
  </Button>
  {#if session.scene.view.enlarged !== column}<Button
      hint="Give this column the whole width."
      onclick={() => session.show({ enlarged: column })}
    >
      Enlarge
    </Button>{/if}
</div>
