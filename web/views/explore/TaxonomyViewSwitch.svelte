<script lang="ts">
  import Segmented from '../../controls/Segmented.svelte';
  import type { Session } from '../../state/session.svelte';

  const { session }: { session: Session } = $props();
</script>

<Segmented
  label="Taxonomy view"
  value={session.scene.view.taxonomy}
  options={[
    { value: 'links', label: 'Links', hint: 'Nodes and links, sized by ‖W‖ and α.' },
    { value: 'budget', label: 'Budget', hint: 'How each path adds up its α.' },
  ]}
  onchange={(taxonomy) => session.show({ taxonomy })}
/>
