<!-- @component Picks one of the columns that are shown. -->
<script lang="ts">
  import Select from '../controls/Select.svelte';
  import type { Session } from '../state/session.svelte';
  import { columnName } from '../views/names';

  interface Props {
    session: Session;
    hint: string;
    column: number;
    onchange: (column: number) => void;
  }

  const { session, hint, column, onchange }: Props = $props();
</script>

<Select
  inline
  label="Model"
  {hint}
  value={column}
  options={session.columns.map((value) => ({ value, label: columnName(session.scene, value) }))}
  {onchange}
/>
