<!-- @component One row explained: picked on a map, or stepped to from here. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Button from '../../controls/Button.svelte';
  import Notice from '../../controls/Notice.svelte';
  import Segmented from '../../controls/Segmented.svelte';
  import type { Scoring } from '../../engine';
  import { Answer } from '../../state/answer.svelte';
  import type { Session } from '../../state/session.svelte';
  import { compact, count } from '../format';
  import TypeARow from '../../upload/TypeARow.svelte';
  import Swatch from '../Swatch.svelte';
  import Scorings from './Scorings.svelte';

  const { session }: { session: Session } = $props();

  const ORIGINS = [
    { value: false, label: 'From the data', hint: 'A row that is on the maps.' },
    { value: true, label: 'Type your own', hint: 'A sentence, or a value for each column.' },
  ];

  const set = $derived(session.scene.view.points);
  const points = $derived(session.dataset?.[set]);
  const keys = $derived(points?.keys ?? []);
  const picked = $derived(session.pointing.row);
  // Picking a point on a map turns back to the data.
  let typing = $derived(!picked && session.dataset?.input_columns.length === 1);
  const index = $derived(Math.max(0, picked?.set === set ? keys.indexOf(picked.key) : 0));
  const scorings = new Answer<(Scoring | undefined)[]>(() => session).follow(() => {
    const query = { kind: 'row' as const, set, key: keys[index] };
    return keys.length > 0 ? () => session.engine.score(query) : undefined;
  });

  function step(by: number): void {
    session.pointing.row = {
      kind: 'row',
      set,
      key: keys[(index + by + keys.length) % keys.length],
    };
  }
</script>

{#if keys.length > 0}
  <div>
    <Segmented
      label="The row to explain"
      value={typing}
      options={ORIGINS}
      onchange={(value) => (typing = value)}
    />
  </div>
{/if}
{#if typing && keys.length > 0}
  <TypeARow {session} />
{:else if points && keys.length > 0}
  {const label = $derived(points.labels[index])}
  <div class="row">
    <Button
      icon={ChevronLeft}
      label="Previous row"
      hint="Explain the row before."
      onclick={() => step(-1)}
    />
    <Button
      icon={ChevronRight}
      label="Next row"
      hint="Explain the row after."
      onclick={() => step(1)}
    />
    <p aria-live="polite" data-row>
      <strong>
        {points.names[index] || `${set === 'train' ? 'Training' : 'Test'} row ${count(index + 1)}`}
      </strong>
      at ({compact(points.x[index])}, {compact(points.y[index])}) is
      <Swatch palette={session.palette} nodes={label} />{session.graph.labelName(label)}.
      <span class="caption">Pick any point on a map to explain it.</span>
    </p>
  </div>
  {#if scorings.value}
    <Scorings {session} scorings={scorings.value} />
    <p class="caption">
      A label’s score is the sum over its nodes. The true label should lead every other by the
      required margin, and the loss is the largest shortfall.
    </p>
  {:else if scorings.error}
    <Notice kind="warning">{scorings.error}</Notice>
  {/if}
{:else}
  <p>There are no rows to explain yet. Paint some on a map.</p>
{/if}
