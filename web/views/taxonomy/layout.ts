import { cluster, hierarchy } from 'd3-hierarchy';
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
  /** Levels below the top. */
  depth: number;
}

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
  const depth = Math.max(1, root.height);
  const nodes = cluster<number>().separation(() => 1)(root);
  const places = new Map(
    nodes.descendants().map((node): [number, Place] => [node.data, [node.x, node.depth / depth]]),
  );
  const links = [...children].flatMap(([parent, below]) =>
    below.map((child) => ({
      parent,
      child,
      route: [parent, child].map((end): Place => places.get(end) ?? [0, 0]),
    })),
  );
  return { places, links, depth };
}

export function hasSharedChild({ children }: Excerpt): boolean {
  return [...children.values()].flat().length >= children.size;
}
