import {
  coordSimplex,
  decrossOpt,
  decrossTwoLayer,
  graphConnect,
  layeringSimplex,
  sugiyama,
} from 'd3-dag';
import type { Excerpt } from './excerpt';
import type { Layout, Place } from './layout';

/** Finding the fewest crossings takes exponential time. */
const MOST_EDGES_FOR_EXACT = 16;

/** A layered drawing in which every edge points down and few edges cross. */
export function dagLayout({ top, children }: Excerpt): Layout {
  const edges = [...children].flatMap(([parent, below]) =>
    below.map((child): [string, string] => [String(parent), String(child)]),
  );
  const dag = graphConnect()(edges);
  const decross =
    edges.length <= MOST_EDGES_FOR_EXACT ? decrossOpt().check('oom') : decrossTwoLayer();
  const { width, height } = sugiyama()
    .layering(layeringSimplex())
    .decross(decross)
    .coord(coordSimplex())
    .nodeSize([0.6, 1])
    .gap([0.4, 0])(dag);

  const depth = Math.max(1, Math.round(height - 1));
  // A mirror image crosses no more edges, and may be in the order that the other views have.
  const across = new Map([...dag.nodes()].map(({ data, x }) => [Number(data), x]));
  const branches = children.get(top)?.map((child) => across.get(child) ?? 0) ?? [];
  const isMirrored = branches[0] > branches[branches.length - 1];
  const place = (x: number, y: number): Place => [
    ((isMirrored ? width - x : x) + 0.2) / (width + 0.4),
    (y - 0.5) / depth,
  ];
  return {
    step: 1 / depth,
    places: new Map([...dag.nodes()].map((node) => [Number(node.data), place(node.x, node.y)])),
    links: [...dag.links()].map((link) => ({
      parent: Number(link.source.data),
      child: Number(link.target.data),
      route: link.points.map(([x, y]) => place(x, y)),
    })),
  };
}
