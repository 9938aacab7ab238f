<!-- @component Picks the model whose mistakes are looked at. -->
<script lang="ts">
  import Segmented from '../controls/Segmented.svelte';
  import { columnName } from '../views/names';
  import type { Assessing } from './assessing.svelte';
  import type { Selection } from './selection.svelte';

  const { assessing, selection }: { assessing: Assessing; selection: Selection } = $props();
</script>

<Segmented
  label="Model"
  value={selection.column}
  options={assessing.columns.map((value) => ({
    value,
    label: columnName(assessing.session.scene, value),
    hint: 'Look at this model’s mistakes.',
  }))}
  onchange={(value) => (selection.column = value)}
/>
