<!-- @component Everything that can be done to the selected node, without dragging. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import Button from '../../controls/Button.svelte';
  import Field from '../../controls/Field.svelte';
  import Slider from '../../controls/Slider.svelte';
  import type { Edit } from '../../engine';
  import { editTaxonomy, setNodeWeight } from '../../state/edits';
  import { messages } from '../../state/messages.svelte';
  import type { Session } from '../../state/session.svelte';
  import { counted, decimal } from '../format';
  import { columnName } from '../names';
  import Swatch from '../Swatch.svelte';
  import { ROOT } from '../../state/graph';
  import ParentChooser from './ParentChooser.svelte';

  const { session, node }: { session: Session; node: number } = $props();

  const graph = $derived(session.graph);
  const pointing = $derived(session.pointing);
  const id = $derived(graph.ids[node]);
  const column = $derived(pointing.column);
  const snapshot = $derived(column === undefined ? undefined : session.snapshots[column]);
  const isInner = $derived(node !== ROOT && !graph.isLeaf(node));
  const facts = $derived(
    [
      graph.isLeaf(node) ? 'leaf' : counted(graph.leavesBelow(node).length, 'leaf', 'leaves'),
      session.dataset?.train_rows && counted(session.dataset.rows_per_node[node], 'training row'),
    ].filter(Boolean),
  );

  const apply = (edit: Edit): Promise<void> => editTaxonomy(session, edit);

  let nameField = $state<HTMLInputElement>();

  async function addChild(): Promise<void> {
    await apply({ op: 'add', parent: id, name: freshName() });
    await tick();
    nameField?.focus();
    nameField?.select();
  }

  /** The rows are counted afterwards, since one with other labels stays. */
  async function remove(): Promise<void> {
    const [name, before, edited] = [graph.names[node], session.dataset, session];
    await apply({ op: 'delete', node: id });
    const after = edited.dataset;
    if (!before || !after) return;
    const [train, test] = [
      before.train_rows - after.train_rows,
      before.test_rows - after.test_rows,
    ];
    if (train + test <= 0) return;
    const rows = `${counted(train, 'training row')} and ${counted(test, 'test row')}`;
    messages.sayUntilUndone(`Deleted ${name}, and with it ${rows}. Undo brings them back.`);
  }

  function rename(input: HTMLInputElement): void {
    const name = input.value.trim();
    if (name) void apply({ op: 'rename', node: id, name });
    else input.value = graph.names[node];
  }

  /** Closing the bar must not drop a keyboard user at the top of the page. */
  function returnFocus(bar: HTMLElement): () => void {
    let origin = document.activeElement;
    const note = ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget instanceof Element && !bar.contains(relatedTarget)) origin = relatedTarget;
    };
    bar.addEventListener('focusin', note);
    return () => {
      const lost = document.activeElement === document.body || bar.contains(document.activeElement);
      if (lost && origin instanceof HTMLElement) origin.focus({ preventScroll: true });
    };
  }

  function freshName(): string {
    let number = 1;
    while (graph.names.includes(`New ${number}`)) number++;
    return `New ${number}`;
  }
</script>

<section class="editor card" aria-label="Selected node" data-node-editor {@attach returnFocus}>
  <p class="title truncate" aria-live="polite">
    <Swatch palette={session.palette} nodes={[node]} /><strong>{graph.names[node]}</strong>
    <span class="caption">
      {facts.join(', ')}{#if snapshot}, α {decimal(snapshot.alpha[node])}{/if}
      {#if graph.pathTo(node).length > 2}· in {graph.fullName(graph.parents[node][0])}{/if}
    </span>
  </p>
  <div class="row">
    <Field inline label="Name" hint="Type a new name and press Enter.">
      {#snippet children(attributes)}
        <input
          {...attributes}
          bind:this={nameField}
          type="text"
          size="9"
          maxlength="200"
          value={graph.names[node]}
          onchange={(event) => rename(event.currentTarget)}
        />
      {/snippet}
    </Field>
    <Button hint="Put a new class under this node." onclick={addChild}>Add child</Button>
    {#if node !== ROOT}
      <Button
        hint="Put a redundant node above this one."
        onclick={() => apply({ op: 'insert_above', node: id })}
      >
        Insert above
      </Button>
      <ParentChooser {session} {node} />
      <Button
        hint={isInner
          ? 'Its children move up. No rows go with it.'
          : 'Rows of only this class go with it.'}
        onclick={remove}
      >
        Delete
      </Button>
    {/if}
    {#if isInner}
      <Button
        hint="Show only what lies under this node."
        disabled={pointing.top === node}
        onclick={() => pointing.zoom(node)}
      >
        Zoom in
      </Button>
      <Button
        hint="Hide or show what lies under this node."
        aria-pressed={pointing.folded.has(node)}
        onclick={() => pointing.toggleFold(node)}
      >
        Collapse
      </Button>
    {/if}
    {#if node !== ROOT && snapshot && column !== undefined}
      <Slider
        inline
        label="α in {columnName(session.scene, column)}"
        hint="The other nodes on its paths make up the difference."
        value={snapshot.alpha[node]}
        min={0}
        max={Math.max(1, Math.ceil(snapshot.alpha[node] - 1e-6))}
        step={0.01}
        format={decimal}
        oninput={(alpha) => setNodeWeight(session, column, node, alpha, 'node weight')}
      />
    {/if}
  </div>
  <div class="close">
    <Button
      kind="quiet"
      icon={X}
      label="Deselect"
      hint="Close this bar (Esc)."
      onclick={() => pointing.select(undefined)}
    />
  </div>
</section>

<style>
  .editor {
    position: sticky;
    bottom: 0.75rem;
    grid-column: 1 / -1;
    z-index: 20;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.45rem;
    width: fit-content;
    max-width: 100%;
    margin-inline: auto;
    padding: 0.55rem 0.75rem 0.7rem;
    box-shadow: var(--shadow);
  }
  .title {
    width: 0;
    min-width: 100%;
    padding-right: 2rem;
  }
  strong {
    margin-right: 0.3rem;
  }
  .row {
    gap: 0.4rem;
  }
  .close {
    --control: 1.625rem;
    position: absolute;
    top: 0.3rem;
    right: 0.4rem;
  }
</style>
