<!-- @component A session's taxonomy figures and maps, as tables. -->
<script lang="ts">
  import type { Session } from '../../state/session.svelte';
  import NodesTab from '../../views/tabs/NodesTab.svelte';
  import RegionsTab from '../../views/tabs/RegionsTab.svelte';

  const { session }: { session: Session } = $props();
</script>

<NodesTab {session} />
<RegionsTab {session} />
