// Turns a layout into positions and labels for a figure of a given size.
import { boxAround, Room, shorten, type Box, type Measure } from '../labels';
import type { Capacity, Excerpt } from './excerpt';
import { ROOT, type Graph } from './graph';
import type { Layout, Place } from './layout';

export const NAME_SIZE = 10;
export const NUMBER_SIZE = 9;
export const FAN_HEIGHT = 7;
const LINE = 11;
const TOP = 10;
const SIDE = 3;
const NARROWEST_LANE = 13;
const LARGEST_DISC = 8;

export interface Mark {
  node: number;
  x: number;
  y: number;
  /** Nothing is drawn below it. */
  isEnd: boolean;
  /** It has children that are not drawn. */
  isCollapsed: boolean;
}

export interface Diagram {
  width: number;
  height: number;
  marks: Mark[];
  project: (place: Place) => [number, number];
  /** The radius of the largest disc that touches no other. */
  radius: number;
  lane: number;
  /** Whether the names of the end nodes run downwards. */
  upright: boolean;
}

export interface Label {
  node: number;
  kind: 'name' | 'alpha' | 'norm';
  text: string;
  box: Box;
  upright?: boolean;
}

export function capacityOf(width: number, height: number): Capacity {
  return {
    across: Math.max(2, Math.floor((width - 2 * SIDE) / NARROWEST_LANE)),
    down: Math.max(2, Math.floor((height - 40) / 9)),
  };
}

/** The least distance across between two nodes on one level, or between two end nodes. */
function narrowestGap(
  marks: { x: number; y: number; isEnd: boolean }[],
  sameLane: boolean,
): number {
  const gaps = marks.flatMap((a, index) =>
    marks
      .slice(index + 1)
      .filter((b) => a.y === b.y || (sameLane && a.isEnd && b.isEnd))
      .map((b) => Math.abs(a.x - b.x)),
  );
  return gaps.reduce((least, gap) => Math.min(least, gap), 1);
}

export function diagramOf(
  graph: Graph,
  excerpt: Excerpt,
  layout: Layout,
  { width, height }: { width: number; height: number },
  measure: Measure,
): Diagram {
  const shares = [...layout.places].map(([node, [x, y]]) => {
    const isEnd = !excerpt.children.get(node)?.length;
    return { node, x, y, isEnd, isCollapsed: isEnd && !graph.isLeaf(node) };
  });
  const inner = width - 2 * SIDE;
  const lane = inner * narrowestGap(shares, !graph.isDag);
  const ends = shares.filter(({ isEnd }) => isEnd);
  const longest = Math.max(...ends.map(({ node }) => measure(graph.names[node])));
  const upright = longest > lane - 2 && lane < 64;

  const fan = ends.some(({ isCollapsed }) => isCollapsed) ? FAN_HEIGHT : 0;
  const nameRoom = upright ? Math.min(longest + 2, 0.42 * height, 130) : LINE;
  const drop = Math.min(height - TOP - LARGEST_DISC - 3 - fan - nameRoom, 90 * layout.depth);
  const project = ([x, y]: Place): [number, number] => [SIDE + x * inner, TOP + y * drop];
  const marks = shares.map((mark) => {
    const [x, y] = project([mark.x, mark.y]);
    return { ...mark, x, y };
  });
  const radius = Math.max(2.5, Math.min(LARGEST_DISC, lane / 2 - 0.5, drop / layout.depth / 2));
  return { width, height, marks, project, radius, lane, upright };
}

export interface Annotations {
  name: (node: number) => string;
  alpha: (node: number) => string | undefined;
  norm: (node: number) => string | undefined;
  radius: (node: number) => number;
  measureName: Measure;
  measureNumber: Measure;
}

/** Labels in order of importance, each only where it covers no disc and no other label. */
export function labelsOf(diagram: Diagram, notes: Annotations): Label[] {
  const { width, height, marks, lane, upright } = diagram;
  const room = new Room(width, height);
  const labels: Label[] = [];
  const add = (label: Omit<Label, 'box'>, places: Box[]): boolean => {
    const box = label.text ? room.claim(places) : undefined;
    if (box) labels.push({ ...label, box });
    return box !== undefined;
  };
  for (const { node, x, y } of marks) {
    room.reserve(boxAround(x, y, 2 * notes.radius(node), 2 * notes.radius(node)));
  }

  for (const { node, x, y, isCollapsed } of marks.filter(({ isEnd }) => isEnd)) {
    const below = y + diagram.radius + 2 + (isCollapsed ? FAN_HEIGHT : 0);
    const space = upright ? height - below : lane - 2;
    // In a DAG another node may lie below, so a shorter name gets a second try.
    [space, space / 2].some((length) => {
      const text = shorten(notes.name(node), length, notes.measureName);
      const run = notes.measureName(text);
      const [across, down] = upright ? [LINE, run] : [run, LINE];
      const left = Math.max(0, Math.min(x - across / 2, width - across));
      return add({ node, kind: 'name', text, upright }, [
        { x: left, y: below, width: across, height: down },
      ]);
    });
  }

  const beside = ({ node, x, y }: Mark, run: number, side: number, rise: number): Box =>
    boxAround(
      x + side * (Math.max(notes.radius(node), 3.5) + 2 + run / 2),
      y - rise,
      run + 2,
      LINE - 1,
    );
  const number = (kind: 'alpha' | 'norm', side: number): void => {
    for (const mark of marks) {
      const text = notes[kind](mark.node) ?? '';
      const run = notes.measureNumber(text);
      // A number squeezed between two discs could be read as belonging to either.
      const crowded = marks.some(
        (other) =>
          other.y === mark.y &&
          other !== mark &&
          Math.abs(other.x - mark.x) < (kind === 'norm' ? 2 * run + 18 : run + 20),
      );
      if (!crowded) add({ node: mark.node, kind, text }, [beside(mark, run, side, 0)]);
    }
  };

  number('alpha', -1);
  number('norm', 1);
  for (const mark of marks.filter(({ isEnd }) => !isEnd)) {
    const text = shorten(notes.name(mark.node), mark.node === ROOT ? 140 : 90, notes.measureName);
    const run = notes.measureName(text);
    const level = [beside(mark, run, 1, 0), beside(mark, run, -1, 0)];
    const raised = [beside(mark, run, 1, LINE), beside(mark, run, -1, LINE)];
    const roomy = marks.every((other) => other.y >= mark.y || mark.y - other.y > 2 * LINE);
    add({ node: mark.node, kind: 'name', text }, roomy ? [...level, ...raised] : level);
  }
  return labels;
}
