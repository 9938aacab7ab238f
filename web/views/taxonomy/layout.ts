import { cumsum, mean, min, range, sum } from 'd3-array';
import { hierarchy } from 'd3-hierarchy';
import type { Excerpt } from './excerpt';

/** A position as shares of the figure's width and height. */
export type Place = [x: number, y: number];

export interface Link {
  parent: number;
  child: number;
  /** From the parent to the child, with any bends between. */
  route: Place[];
}

export interface Layout {
  places: Map<number, Place>;
  links: Link[];
  /** The least drop from one level to the next. */
  step: number;
}

/** Where there is room, a chain gets a wider lane, since its labels stand beside it. */
const CHAIN_LANE = [0.8, 1.9];
const FEW_ENDS = 5;

/**
 * Every end node gets a lane of its own, so its name can hang below it at any depth. A node with
 * several parents is placed under the first.
 */
export function treeLayout({ top, children }: Excerpt): Layout {
  const placed = new Set([top]);
  const root = hierarchy(top, (node) => {
    const own = (children.get(node) ?? []).filter((child) => !placed.has(child));
    for (const child of own) placed.add(child);
    return own;
  });
  const nodes = root.descendants();
  const ends = root.leaves();
  let across = 0;
  for (const end of ends) {
    const inChain = end.parent?.children?.length === 1 && ends.length <= FEW_ENDS;
    const [left, right] = inChain ? CHAIN_LANE : [0.5, 0.5];
    end.x = across + left;
    across += left + right;
  }
  root.eachAfter((node) => (node.x ??= mean(node.children ?? [], ({ x }) => x)));

  // Links that fan out need more height than the links of a chain.
  const steps = range(root.height).map((level) =>
    nodes.some((node) => node.depth === level && (node.children?.length ?? 0) > 1) ? 1.7 : 1,
  );
  const tops = [0, ...cumsum(steps)];
  const total = Math.max(1, sum(steps));
  const places = new Map(
    nodes.map((node): [number, Place] => [
      node.data,
      [(node.x ?? 0) / across, tops[node.depth] / total],
    ]),
  );
  const links = [...children].flatMap(([parent, below]) =>
    below.map((child) => ({
      parent,
      child,
      route: [parent, child].map((end): Place => places.get(end) ?? [0, 0]),
    })),
  );
  return { places, links, step: (min(steps) ?? 1) / total };
}

export function hasSharedChild({ children }: Excerpt): boolean {
  return [...children.values()].flat().length >= children.size;
}
