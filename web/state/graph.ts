/** A taxonomy as the engine sends it: node 0 is the root, and parents come before children. */
export interface Outline {
  ids: string[];
  names: string[];
  short_names?: string[];
  parents: number[][];
  children: number[][];
  colours: string[];
  markers: number[];
}

/** One colour and one marker for each node, the same in every view and both themes. */
export type Palette = Pick<Outline, 'colours' | 'markers'>;

export const ROOT = 0;

/** The questions that drawing asks of a taxonomy. */
export class Graph {
  readonly ids: string[];
  readonly names: string[];
  /** With as much of the path as tells each from its namesakes. */
  readonly shortNames: string[];
  readonly parents: number[][];
  readonly children: number[][];
  readonly palette: Palette;
  readonly isDag: boolean;
  /** Every node once, in the order of an indented list. */
  readonly order: number[];
  /** The leaves from left to right. */
  readonly leaves: number[];
  readonly #byId: Map<string, number>;

  constructor({ ids, names, short_names = names, parents, children, colours, markers }: Outline) {
    this.ids = ids;
    this.names = names.map((name, node) => name || (node === ROOT ? 'root' : ids[node]));
    this.shortNames = short_names.map((name, node) => name || this.names[node]);
    this.parents = parents;
    this.children = children;
    this.palette = { colours, markers };
    this.isDag = parents.some((list) => list.length > 1);
    this.order = this.below(ROOT);
    this.leaves = this.order.filter((node) => this.isLeaf(node));
    this.#byId = new Map(ids.map((id, node) => [id, node]));
  }

  get size(): number {
    return this.ids.length;
  }

  /** In the form that the library reads a taxonomy from. */
  get stored(): { nodes: { id: string; name: string }[]; edges: number[][] } {
    return {
      nodes: this.ids.map((id, node) => ({ id, name: this.names[node] })),
      edges: this.children.flatMap((below, parent) => below.map((child) => [parent, child])),
    };
  }

  find(id: string | undefined): number | undefined {
    return id === undefined ? undefined : this.#byId.get(id);
  }

  /** Those of the nodes that still exist. */
  findAll(ids: readonly string[]): Set<number> {
    return new Set(ids.flatMap((id) => this.find(id) ?? []));
  }

  isLeaf(node: number): boolean {
    return this.children[node].length === 0;
  }

  /** The node and its descendants, depth first. */
  below(top: number): number[] {
    const seen = new Set<number>();
    const pending = [top];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (seen.has(node)) continue;
      seen.add(node);
      for (const child of this.children[node].toReversed()) pending.push(child);
    }
    return [...seen];
  }

  leavesBelow(top: number): number[] {
    return this.below(top).filter((node) => this.isLeaf(node));
  }

  /** The nodes and their ancestors, parents first. */
  above(nodes: readonly number[]): number[] {
    const seen = new Set(nodes);
    for (const node of seen) for (const parent of this.parents[node]) seen.add(parent);
    return [...seen].sort((a, b) => a - b);
  }

  /** The node with its ancestors and descendants. */
  lineOf(node: number): Set<number> {
    return new Set([...this.above([node]), ...this.below(node)]);
  }

  /** One way down to the node, from the root. */
  pathTo(node: number): number[] {
    const path = [node];
    while (path[0] !== ROOT) path.unshift(this.parents[path[0]][0]);
    return path;
  }

  /** Names the node's ancestors too, which tells namesakes apart. */
  fullName(node: number): string {
    const path = node === ROOT ? [ROOT] : this.pathTo(node).slice(1);
    return path.map((step) => this.names[step]).join(' › ');
  }

  labelName(leaves: readonly number[]): string {
    return leaves.map((leaf) => this.shortNames[leaf]).join(' + ') || 'unknown class';
  }

  /** Nodes whose paths hold the query's parts in order; first those whose own names hold its last. */
  search(query: string, among: readonly number[] = this.order): number[] {
    const parts = query
      .toLowerCase()
      .split(/[>›/]|::/)
      .map((part) => part.trim())
      .filter(Boolean);
    const last = parts.at(-1);
    if (!last) return [...among];
    const isFound = (node: number): boolean => {
      let rest = this.fullName(node).toLowerCase();
      return parts.every((part) => {
        const place = rest.indexOf(part);
        rest = rest.slice(place + part.length);
        return place >= 0;
      });
    };
    const rank = (node: number): number =>
      this.names[node].toLowerCase().includes(last)
        ? this.names[node].length
        : Number.MAX_SAFE_INTEGER;
    return among.filter(isFound).sort((a, b) => rank(a) - rank(b));
  }
}
