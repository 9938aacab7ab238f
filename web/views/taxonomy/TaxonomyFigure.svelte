<!--
@component A taxonomy in either view, filling a parent that has a size. It takes the pointing,
selecting, zooming and dragging that both views share.
-->
<script lang="ts">
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import Button from '../../controls/Button.svelte';
  import { described } from '../../controls/hint';
  import type { Snapshot, View } from '../../engine';
  import { editTaxonomy, setNodeWeight } from '../../state/edits';
  import type { Session } from '../../state/session.svelte';
  import { decimal } from '../format';
  import Sized from '../Sized.svelte';

  import { ROOT } from '../../state/graph';
  import NodeLink from './NodeLink.svelte';
  import { method } from '../names';
  import { gliding } from './gliding.svelte';
  import { walk } from './walk';

  interface Props {
    session: Session;
    label: string;
    /** The column whose α and ‖W‖ are shown, and whose α can be dragged. */
    column?: number;
    /** Weights to show in place of a column's. */
    alpha?: readonly number[];
    /** The weights of the figures beside this one, if those are not the columns'. */
    beside?: readonly number[][];
    /** Defaults to the scene's own view. */
    view?: View['taxonomy'];
    /** Whether nodes and weights can be dragged. */
    editable?: boolean;
    /** For a reader who has not yet met α. */
    hidesAlpha?: boolean;
    /** The model whose α and ‖W‖ these are set against. */
    reference?: Snapshot | undefined;
  }

  const {
    session,
    label,
    column,
    alpha: given,
    beside,
    view,
    editable = true,
    hidesAlpha = false,
    reference,
  }: Props = $props();
  const DRAG_THRESHOLD = 6;

  const graph = $derived(session.graph);
  const pointing = $derived(session.pointing);
  const snapshot = $derived(column === undefined ? undefined : session.snapshots[column]);
  const cause = (): string | undefined => snapshot && method(snapshot);
  const [alphas, sizes] = [
    gliding(() => given ?? snapshot?.alpha, cause),
    gliding(() => snapshot?.fit?.weight_norms, cause),
  ];
  const alpha = $derived(alphas.current);
  const norms = $derived(sizes.current);
  const scoring = $derived(column === undefined ? undefined : pointing.scorings[column]);
  const showsLinks = $derived((view ?? session.scene.view.taxonomy) === 'links');

  let figure: HTMLElement;
  let pressed: { node: number | undefined; x: number; y: number } | undefined;
  /** A node on its way to a new parent. */
  let drag = $state.raw<{ node: number; adding: boolean }>();
  /** Where the pointer is over this figure, as shares of its size. */
  let cursor = $state.raw<{ x: number; y: number }>();

  const tip = $derived.by(() => {
    const { hovered } = pointing;
    if (drag) {
      const target = hovered === undefined || hovered === drag.node ? '…' : graph.names[hovered];
      return `${graph.names[drag.node]} ${drag.adding ? 'also under' : 'under'} ${target}`;
    }
    if (hovered === undefined) return undefined;
    const norm = norms ? ` · ‖W‖ ${decimal(norms[hovered])}` : '';
    const weight = hidesAlpha ? '' : ` · α ${decimal(alpha?.[hovered])}`;
    return graph.names[hovered] + weight + norm;
  });

  function nodeAt({ clientX, clientY }: MouseEvent): number | undefined {
    const hit = document.elementFromPoint(clientX, clientY)?.closest('[data-node]');
    return hit && figure.contains(hit) ? Number(hit.getAttribute('data-node')) : undefined;
  }

  function onpointermove(event: PointerEvent): void {
    const { left, top, width, height } = figure.getBoundingClientRect();
    cursor = { x: (event.clientX - left) / width, y: (event.clientY - top) / height };
    pointing.hover(nodeAt(event));
    if (!pressed?.node || !editable || !showsLinks || event.buttons === 0) return;
    const travelled = Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y);
    if (!drag && travelled < DRAG_THRESHOLD) return;
    figure.setPointerCapture(event.pointerId);
    drag = { node: pressed.node, adding: event.shiftKey };
  }

  function onpointerup(event: PointerEvent): void {
    const target = nodeAt(event);
    if (!drag && pressed) {
      pointing.select(pressed.node, column);
      pointing.hover(pressed.node);
    } else if (drag && target !== undefined && target !== drag.node) {
      const [node, parent] = [graph.ids[drag.node], graph.ids[target]];
      void editTaxonomy(session, { op: drag.adding ? 'add_parent' : 'reparent', node, parent });
      pointing.hover(undefined);
    }
    pressed = drag = undefined;
  }

  const loadBudget = () => import('./Budget.svelte');

  function onkeydown(event: KeyboardEvent): void {
    const next = walk(graph, pointing.selected ?? pointing.top, event.key);
    if (next !== undefined) {
      if (!graph.above([next]).includes(pointing.top)) pointing.zoom(ROOT);
      pointing.select(next, column);
      pointing.hover(next);
    } else if (event.key === 'Enter' && pointing.selected !== undefined) {
      document.querySelector<HTMLElement>('[data-node-editor] input')?.focus();
    } else return;
    event.preventDefault();
  }
</script>

<div class="figure" aria-busy={alpha !== (given ?? snapshot?.alpha)}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class={['surface', { holding: editable && pointing.selected !== undefined }]}
    role="application"
    tabindex="0"
    aria-label={label}
    {...described(
      editable
        ? 'Arrow keys select a node and Enter edits it. The Branches tab has the same as a table.'
        : 'Arrow keys select a node.',
    )}
    bind:this={figure}
    onpointerdown={(event) => {
      if (event.button === 0) pressed = { node: nodeAt(event), x: event.clientX, y: event.clientY };
    }}
    {onpointermove}
    {onpointerup}
    onpointercancel={() => (pressed = drag = undefined)}
    onpointerleave={(event) => {
      cursor = undefined;
      if (event.pointerType !== 'touch') pointing.hover(undefined);
    }}
    onblur={() => pointing.hover(undefined)}
    ondblclick={(event) => {
      const node = nodeAt(event);
      if (node !== undefined && !graph.isLeaf(node)) pointing.zoom(node);
    }}
    {onkeydown}
  >
    {#if alpha?.length === graph.size}
      <Sized>
        {#snippet children(size)}
          {#if showsLinks}
            <NodeLink {session} {size} {alpha} {norms} {scoring} {hidesAlpha} {reference} />
          {:else}
            {const { width, height } = $derived(size)}
            <svg
              class="layer"
              data-picture="taxonomy"
              data-size={[width, height].join()}
              viewBox="0 0 {width} {height}"
              aria-hidden="true"
            >
              {#await loadBudget()}<g aria-busy="true" />{:then { default: Budget }}<Budget
                  {session}
                  {width}
                  {height}
                  {alpha}
                  {norms}
                  {scoring}
                  total={pointing.sharedTotal(beside ?? session.snapshots.map((own) => own?.alpha))}
                  onweigh={editable && column !== undefined
                    ? (...change) => setNodeWeight(session, column, ...change)
                    : undefined}
                />{/await}
            </svg>
          {/if}
        {/snippet}
      </Sized>
    {/if}
    {#if tip && cursor}
      <p class="tip truncate" aria-hidden="true" style:--x={cursor.x} style:--y={cursor.y}>{tip}</p>
    {/if}
  </div>
  {#if pointing.top !== ROOT}
    <div class="zoomed">
      <Button
        kind="quiet"
        icon={ZoomOut}
        label="Zoom out"
        hint="Go up one level of the taxonomy."
        onclick={() => pointing.zoom(graph.parents[pointing.top][0])}
      />
      <span class="caption truncate">{graph.fullName(pointing.top)}</span>
    </div>
  {/if}
</div>

<style>
  .figure {
    display: flex;
    flex-direction: column-reverse;
    height: 100%;
  }
  .surface {
    position: relative;
    flex: 1;
    border-radius: var(--radius);
    user-select: none;
  }
  /* A finger scrolls the page until a node is selected; then it drags. */
  .holding {
    touch-action: none;
  }
  .surface :global([data-node]:not(.handle)) {
    cursor: pointer;
  }
  .tip {
    position: absolute;
    top: calc(100% * var(--y));
    left: calc(100% * var(--x));
    max-width: 100%;
    z-index: 5;
    padding: 0.15rem 0.45rem;
    border-radius: var(--radius);
    background: var(--ink);
    color: var(--surface);
    font-size: var(--text-small);
    translate: calc(-100% * var(--x)) -2.2rem;
    pointer-events: none;
  }
  .zoomed {
    display: flex;
    align-items: center;
  }
</style>
