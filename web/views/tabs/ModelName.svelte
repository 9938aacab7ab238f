<!-- @component A column's name, in the colour that the charts give it. -->
<script lang="ts">
  import type { Session } from '../../state/session.svelte';
  import { columnName, modelColour } from '../names';

  const { session, column }: { session: Session; column: number } = $props();
</script>

<span style:color={modelColour(session.scene, column)}>{columnName(session.scene, column)}</span>

<style>
  span {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
