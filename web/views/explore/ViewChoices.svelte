<!-- @component How the columns are drawn, and what they are compared with. -->
<script lang="ts">
  import Button from '../../controls/Button.svelte';
  import Segmented from '../../controls/Segmented.svelte';
  import Select from '../../controls/Select.svelte';
  import type { View } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import ConfidenceButton from '../confidence/ConfidenceButton.svelte';
  import { columnName } from '../names';
  import DifferenceChooser from './DifferenceChooser.svelte';
  import TaxonomyViewSwitch from './TaxonomyViewSwitch.svelte';

  const { session }: { session: Session } = $props();

  function choosePoints(points: View['points']): void {
    if (points === 'test') session.pointing.tool = 'inspect';
    session.show({ points });
  }
</script>

{#if session.isAssessed && session.dataset?.is_slice}
  <Segmented
    label="Kind of map"
    value={session.showsPlane}
    options={[
      {
        value: false,
        label: 'By branch',
        hint: 'Three branches at a time, exact in any dimension.',
      },
      {
        value: true,
        label: 'One plane',
        hint: 'A slice through all the classes, above the whole taxonomy.',
      },
    ]}
    onchange={(slice) => session.show({ slice })}
  />
{/if}
{#if session.showsPlane || session.isTaxonomyAlone}<TaxonomyViewSwitch {session} />{/if}
{#if !session.isTaxonomyAlone}
  {#if session.showsPlane}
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
  {/if}
  <Select
    label="Compare with"
    hint="The other columns show what differs from this one."
    value={session.reference}
    options={session.columns.map((value) => ({ value, label: columnName(session.scene, value) }))}
    onchange={(reference) => session.show({ reference })}
  />
  {#if session.showsPlane}<DifferenceChooser {session} />{/if}
  <ConfidenceButton {session} />
  {#each session.scene.columns as { hidden }, column (column)}
    {#if hidden}
      <Button
        hint="Train and show this model again."
        onclick={() => session.edit((scene) => (scene.columns[column].hidden = false))}
      >
        Show {columnName(session.scene, column)}
      </Button>
    {/if}
  {/each}
{/if}
