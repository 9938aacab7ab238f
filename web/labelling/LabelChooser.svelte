<!-- @component Gives one row its right label: one of the likely classes, or any that is searched for. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Button from '../controls/Button.svelte';
  import { described } from '../controls/hint';
  import type { Session } from '../state/session.svelte';
  import NodeSearch from '../views/explore/NodeSearch.svelte';
  import { percent } from '../views/format';
  import Swatch from '../views/Swatch.svelte';

  interface Props {
    session: Session;
    /** The leaves that the row has now; none if it has no label. */
    label: number[];
    predicted: number[];
    likely?: { leaf: number; probability: number }[];
    onchoose: (leaves: number[]) => void;
  }

  const { session, label, predicted, likely = [], onchoose }: Props = $props();

  const graph = $derived(session.graph);
  const isSet = $derived(session.dataset?.multi_label ?? false);
  /** A label set is put together here first, and then saved. */
  let draft = $state.raw<number[]>();
  const chosen = $derived(draft ?? (isSet && label.length === 0 ? predicted : label));
  const offered = $derived([
    ...new Set([...likely.map(({ leaf }) => leaf), ...predicted, ...label, ...chosen]),
  ]);

  function pick(leaf: number): void {
    if (!isSet) return onchoose([leaf]);
    draft = chosen.includes(leaf) ? chosen.filter((other) => other !== leaf) : [...chosen, leaf];
  }
</script>

<div role="group" aria-label="The right label">
  <p class="caption">
    {isSet ? 'Tick the right classes.' : 'Pick the right class.'} The models learn it.
  </p>
  {#each offered as leaf (leaf)}
    {const probability = $derived(likely.find((other) => other.leaf === leaf)?.probability)}
    <button
      type="button"
      aria-pressed={chosen.includes(leaf)}
      style:--share={probability ?? 0}
      {...described(graph.fullName(leaf))}
      onclick={() => pick(leaf)}
    >
      <span class="truncate">
        <Swatch palette={session.palette} nodes={[leaf]} />{graph.names[leaf]}
        {#if graph.parents[leaf][0]}<span class="caption">
            in {graph.shortNames[graph.parents[leaf][0]]}
          </span>{/if}
      </span>
      {#if chosen.includes(leaf)}<Check size="1em" />{/if}
      {#if probability !== undefined}<span class="number">{percent(probability)}</span>{/if}
    </button>
  {/each}
</div>
<NodeSearch {session} label="Another class" among={graph.leaves} quiet onpick={pick} />
{#if isSet}
  <div>
    <Button
      kind="primary"
      hint="Retrain with these classes as the row’s label."
      disabled={chosen.length === 0}
      onclick={() => onchoose(chosen)}
    >
      Save the label
    </Button>
  </div>
{/if}

<style>
  button {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    width: 100%;
    min-height: calc(var(--control) - 0.2rem);
    margin-top: 0.2rem;
    padding: 0 0.4rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: linear-gradient(
      to right,
      var(--accent-wash) calc(100% * var(--share)),
      transparent 0
    );
    text-align: left;
  }
  button:hover,
  [aria-pressed='true'] {
    border-color: var(--accent);
  }
  .truncate {
    flex: 1;
  }
  button :global(svg.lucide) {
    flex: none;
    color: var(--good);
  }
</style>
