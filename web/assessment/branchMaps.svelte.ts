import type { BranchMap, BranchReport, MapRequest } from '../engine';
import { Answer } from '../state/answer.svelte';
import { Zoom } from '../state/zoom.svelte';
import type { Assessing } from './assessing.svelte';
import { followBranch } from './branch.svelte';
import type { Selection } from './selection.svelte';

type Three = [number, number, number];

/** With more features than this, a slice says little. */
const MOST_FOR_A_SLICE = 100;

/** Each model's map of the selected branch. */
export class BranchMaps {
  readonly #assessing: Assessing;
  readonly #report: Answer<BranchReport & { node: number }>;
  readonly #maps: Answer<{ request: MapRequest; byColumn: Record<number, BranchMap | undefined> }>;
  // Going through text keeps the reader's choice while the suggestion stays the same.
  readonly #suggestion = $derived.by(() => this.report?.three_branches?.join());
  readonly #node = $derived.by(() => this.report?.node);

  /** Undefined if the taxonomy has only two leaves. */
  branches = $derived(this.#suggestion?.split(',').map(Number) as Three | undefined);
  wantsSlice = $state(false);

  readonly #request: MapRequest | undefined = $derived.by(() => {
    const [branches, node] = [this.branches, this.#node];
    if (node === undefined) return undefined;
    return branches && !(this.wantsSlice && this.canSlice)
      ? { kind: 'three_way', branches }
      : { kind: 'slice', node };
  });
  readonly zoom = $derived((void this.#request, new Zoom()));

  /** Call where effects can be made. */
  constructor(assessing: Assessing, selection: Selection) {
    const { session } = assessing;
    this.#assessing = assessing;
    this.#report = followBranch(assessing, selection);
    this.#maps = new Answer(() => session);
    this.#maps.follow(() => {
      const [request, { columns }] = [this.#request, assessing];
      if (!request || session.showsPlane) return undefined;
      const mapOf = async (column: number) =>
        [column, await session.engine.ask(column, 'branch_map', column, request)] as const;
      return async () => ({
        request,
        byColumn: Object.fromEntries(await Promise.all(columns.map(mapOf))),
      });
    });
  }

  get report(): (BranchReport & { node: number }) | undefined {
    return this.#report.value;
  }

  /** Whether the maps on show are about to be replaced. */
  get isStale(): boolean {
    return this.#report.isPending || this.#maps.isPending;
  }

  get canSlice(): boolean {
    const { dataset } = this.#assessing.session;
    return (dataset?.features ?? 0) <= MOST_FOR_A_SLICE && !dataset?.multi_label;
  }

  /** The branches on the maps that are shown. */
  get three(): Three | undefined {
    const request = this.#maps.value?.request ?? this.#request;
    return request?.kind === 'three_way' ? request.branches : undefined;
  }

  of(column: number): BranchMap | undefined {
    return this.#maps.value?.byColumn[column];
  }

  /** Choosing a branch that is already on the map swaps the two. */
  choose(place: number, chosen: number): void {
    const old = this.branches;
    if (old)
      this.branches = old.map((own, at) =>
        at === place ? chosen : own === chosen ? old[place] : own,
      ) as Three;
  }
}
