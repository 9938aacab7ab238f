import { untrack } from 'svelte';
import type { RowFilter, RowKind } from '../engine';
import { ROOT } from '../state/graph';
import type { Assessing } from './assessing.svelte';

/** What is picked in an assessment's views, each of which follows it. Nodes are held by id. */
export class Selection {
  readonly #assessing: Assessing;
  #column = $state<number>();
  #branch = $state<string>();
  #takenFor = $state<string>();

  kind = $state<RowKind>('all');
  search = $state('');
  /** The row that is explained, by its place in the assessment. */
  row = $state<number>();
  /** A text to classify, which is explained in place of a row. */
  typed = $state('');

  constructor(assessing: Assessing) {
    this.#assessing = assessing;
  }

  /** The model whose mistakes are looked at: the one picked, or else the best. */
  get model(): number {
    const picked = this.#assessing.columns.indexOf(this.#column ?? -1);
    return picked >= 0 ? picked : (this.#assessing.assessment?.verdict.best ?? 0);
  }

  get column(): number {
    return this.#assessing.columns[this.model];
  }

  set column(column: number) {
    this.#column = column;
  }

  get branch(): number {
    return this.#assessing.session.graph.find(this.#branch) ?? ROOT;
  }

  get takenFor(): number | undefined {
    return this.#assessing.session.graph.find(this.#takenFor);
  }

  get filter(): RowFilter {
    const { kind, model, branch, takenFor, search } = this;
    return { kind, model, node: branch, taken_for: takenFor, search };
  }

  /** Call where effects can be made. */
  follow(): void {
    const { session } = this.#assessing;
    const source = $derived(JSON.stringify([session.scene.source, session.scene.seed]));
    // Rows are numbered anew with any change to the data.
    $effect(() => {
      void session.dataset;
      untrack(() => (this.row = undefined));
    });
    $effect(() => {
      void source;
      untrack(() => {
        this.clear();
        this.#column = undefined;
      });
    });
  }

  /** Lists the rows, with this one explained. */
  explain(row: number): void {
    this.pickRow(row);
    this.#assessing.session.show({ tab: 'rows' });
  }

  pickBranch(node: number): void {
    this.#branch = this.#assessing.session.graph.ids[node];
    this.#takenFor = undefined;
    this.pickRow(undefined);
  }

  /** Lists the rows of one branch that were given a leaf of another, or of the same. */
  pickConfusion(truth: number, predicted: number): void {
    this.pickBranch(truth);
    this.#takenFor = this.#assessing.session.graph.ids[predicted];
    this.kind = truth === predicted ? 'all' : 'mistakes';
    this.#assessing.session.show({ tab: 'rows' });
  }

  pickRow(row: number | undefined): void {
    this.row = row;
    this.typed = '';
  }

  clear(): void {
    this.pickBranch(ROOT);
    this.kind = 'all';
    this.search = '';
  }
}
