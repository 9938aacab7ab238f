import type { Focus, Query, Scoring } from '../engine';
import { most } from './extremes';
import { ROOT, type Graph } from './graph';
import { Answer } from './answer.svelte';
import type { SessionView } from './sessionView';
import { Zoom } from './zoom.svelte';

export type Tool = 'inspect' | 'move' | 'paint' | 'erase';
export type RowQuery = Extract<Query, { kind: 'row' }>;
export interface Spot {
  x: number;
  y: number;
}

const NONE: ReadonlySet<number> = new Set();

/**
 * What the reader is pointing at, shared by every view of a session. Nodes are held by id, which
 * outlasts the renumbering that an edit brings.
 */
export class Pointing {
  readonly #session: SessionView;
  readonly #scorings = new Answer<(Scoring | undefined)[]>(() => this.#session);
  #hovered = $state<string>();
  #selected = $state<string>();
  #top = $state<string>();
  #folded = $state.raw<string[]>([]);
  #brush = $state.raw<string[]>([]);

  readonly mapZoom = new Zoom();

  /** Whether Budget views side by side have one scale. */
  sharesScale = $state(false);
  tool = $state<Tool>('inspect');
  /** The place on the plane under the pointer. */
  spot = $state.raw<Spot>();
  /** The row that is drawn at the spot, if there is one. */
  rowAtSpot = $state.raw<RowQuery>();
  /** The row that the Point tab explains. */
  row = $state.raw<RowQuery>();
  /** The column in which the selected node was picked. */
  column = $state<number>();

  /** The hovered node with its ancestors and descendants. */
  readonly lit: ReadonlySet<number> = $derived(
    this.hovered === undefined ? NONE : this.#graph.lineOf(this.hovered),
  );
  readonly folded: ReadonlySet<number> = $derived(this.#graph.findAll(this.#folded));

  constructor(session: SessionView) {
    this.#session = session;
  }

  get #graph(): Graph {
    return this.#session.graph;
  }

  get hovered(): number | undefined {
    return this.#graph.find(this.#hovered);
  }

  get selected(): number | undefined {
    return this.#graph.find(this.#selected);
  }

  /** The node that the taxonomy views are zoomed in on. */
  get top(): number {
    const top = this.#graph.find(this.#top) ?? ROOT;
    return this.#graph.isLeaf(top) ? ROOT : top;
  }

  /** The part of the taxonomy that its figures show. */
  get focus(): Focus {
    return { top: this.top, selected: this.selected, folded: [...this.folded] };
  }

  /** The leaves that painted points are labelled with. */
  get brush(): number[] {
    const leaves = [...this.#graph.findAll(this.#brush)].filter((node) => this.#graph.isLeaf(node));
    if (leaves.length === 0) return this.#graph.leaves.slice(0, 1);
    return this.#session.dataset?.multi_label ? leaves : leaves.slice(0, 1);
  }

  set brush(leaves: number[]) {
    this.#brush = leaves.map((leaf) => this.#graph.ids[leaf]);
  }

  /** How each column scores the spot. */
  get scorings(): (Scoring | undefined)[] {
    return this.#scorings.value ?? [];
  }

  /** The foot of Budget views of these weights, if they share a scale: the most that a leaf pays. */
  sharedTotal(alphas: readonly (readonly number[] | undefined)[]): number | undefined {
    if (!this.sharesScale) return undefined;
    const paths = this.#graph.leavesBelow(this.top).map((leaf) => this.#graph.above([leaf]));
    const totals = alphas.flatMap((alpha = []) =>
      paths.map((path) => path.slice(1).reduce((sum, node) => sum + (alpha[node] ?? 0), 0)),
    );
    return most(totals, 1);
  }

  /** Whether a node is outside what is pointed at, and so drawn faintly. */
  dims(node: number): boolean {
    return this.lit.size > 0 && !this.lit.has(node);
  }

  hover(node: number | undefined): void {
    this.#hovered = this.#idOf(node);
  }

  select(node: number | undefined, column?: number): void {
    this.#selected = this.#idOf(node);
    this.column = column;
    if (node === undefined) this.hover(undefined);
    else if (this.tool === 'paint' && this.#graph.isLeaf(node)) this.brush = [node];
  }

  zoom(node: number): void {
    this.#top = this.#idOf(node);
  }

  toggleFold(node: number): void {
    const id = this.#graph.ids[node];
    const others = this.#folded.filter((other) => other !== id);
    this.#folded = this.folded.has(node) ? others : [...others, id];
  }

  clear(): void {
    this.#hovered = this.#selected = this.#top = this.spot = this.rowAtSpot = this.row = undefined;
    this.#folded = [];
    this.#brush = [];
    this.tool = 'inspect';
    this.mapZoom.reset();
  }

  follow(): void {
    this.#scorings.follow(() => {
      const spot = this.tool === 'inspect' ? this.spot : undefined;
      // A slice's winner at a row's place need not be that row's prediction.
      const row = this.#session.dataset?.is_slice ? this.rowAtSpot : undefined;
      return spot && (() => this.#session.engine.score(row ?? { kind: 'place', ...spot }));
    });
  }

  #idOf(node: number | undefined): string | undefined {
    return node === undefined ? undefined : this.#graph.ids[node];
  }
}
