<script lang="ts">
  import Button from '../../controls/Button.svelte';
  import Disclosure from '../../controls/Disclosure.svelte';
  import Select from '../../controls/Select.svelte';
  import Slider from '../../controls/Slider.svelte';
  import { dropOwnSettings, hasOwnSettings, setRule } from '../../state/edits';
  import type { Session } from '../../state/session.svelte';
  import RuleChooser from '../column/RuleChooser.svelte';
  import { gap } from '../format';
  import { BUDGET_RULES, RULES, ruleName } from '../names';

  const { session }: { session: Session } = $props();
  const settings = $derived(session.scene.settings);
  /** Those of the normalized models, which Tune or a column's own settings may have changed. */
  const rules = $derived([
    ...new Set(
      session.scene.columns
        .filter(({ model, hidden }) => !hidden && (model === 'nhsvm' || model === 'ssvm'))
        .map(({ alpha }) => alpha ?? settings.alpha),
    ),
  ]);
  const rule = $derived(rules.length > 1 ? undefined : (rules[0] ?? settings.alpha));
  const ruleOptions = $derived([
    ...RULES.filter((option) => BUDGET_RULES.includes(option) || option.value === rule),
    ...(rule
      ? []
      : [
          {
            value: undefined,
            label: 'Per model',
            hint: `In use: ${rules.map(ruleName).join(', ')}.`,
            disabled: true,
          },
        ]),
  ]);
</script>

{#if session.scene.columns.some(hasOwnSettings)}
  <Button
    hint="Drop what Tune or you gave to single columns."
    onclick={() => session.edit((scene) => scene.columns.forEach(dropOwnSettings))}
  >
    Use shared settings again
  </Button>
{/if}
<RuleChooser
  {rule}
  options={ruleOptions}
  isDag={session.graph.isDag}
  onchange={(chosen, gesture) => chosen && session.edit((scene) => setRule(scene, chosen), gesture)}
/>
<Disclosure title="Solver">
  <Select
    label="Method"
    value={settings.solver}
    options={[
      { value: 'auto', label: 'Default', hint: 'Fast, and certified by a duality gap.' },
      { value: 'sgd', label: 'The paper’s SGD', hint: 'Pegasos; with Algorithm 1 for SSVM.' },
      { value: 'both', label: 'Both', hint: 'Draws both under Training.' },
    ]}
    onchange={(solver) =>
      session.edit((scene) => {
        scene.settings.solver = solver;
        scene.view.tab = 'convergence';
      })}
  />
  <Slider
    label="Stop at a gap of"
    hint="How near to the optimum is near enough."
    value={settings.tolerance}
    min={1e-5}
    max={0.1}
    logarithmic
    format={gap}
    oninput={(tolerance) =>
      session.edit((scene) => (scene.settings.tolerance = tolerance), 'tolerance')}
  />
</Disclosure>
