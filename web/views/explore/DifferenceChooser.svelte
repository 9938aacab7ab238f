<!-- @component Picks two columns whose disagreement is shaded. -->
<script lang="ts">
  import Select from '../../controls/Select.svelte';
  import type { Session } from '../../state/session.svelte';
  import { columnName } from '../names';

  const { session }: { session: Session } = $props();

  const options = $derived(
    session.columns.flatMap((a) =>
      session.columns
        .filter((b) => b > a)
        .map((b) => ({
          value: `${a} ${b}`,
          label: `${columnName(session.scene, a)} – ${columnName(session.scene, b)}`,
        })),
    ),
  );

  function choose(value: string): void {
    const [a, b] = value.split(' ').map(Number);
    session.show({ difference: value ? [a, b] : undefined });
  }
</script>

<Select
  label="Difference"
  hint="Hatch the places where two models predict different labels."
  value={session.scene.view.difference?.toSorted((a, b) => a - b).join(' ') ?? ''}
  options={[{ value: '', label: 'Off' }, ...options]}
  onchange={choose}
/>
