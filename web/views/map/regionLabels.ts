import { sort } from 'd3-array';
import { boxAround, shorten, type Box, type Measure, type Room } from '../labels';

export interface NamedRegion {
  name: string;
  /** A convex polygon and a point well inside it, in the figure's units. */
  corners: number[][];
  anchor: number[];
}

export interface RegionLabel {
  text: string;
  size: number;
  box: Box;
}

const SIZES = [13, 11, 9];
const OFFSETS = [0, -0.5, 0.5, -1, 1, -2, 2, -3, 3];
const GRID = 5;
/** How far a name would rather stray from its anchor than cover one more point. */
const POINT_COST = 25;

/** Where a horizontal line enters and leaves a convex polygon. */
function chord(corners: number[][], y: number): [number, number] | undefined {
  const crossings = corners.flatMap(([x1, y1], index) => {
    const [x2, y2] = corners[(index + 1) % corners.length];
    return y1 < y !== y2 < y ? [x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)] : [];
  });
  return crossings.length < 2 ? undefined : [Math.min(...crossings), Math.max(...crossings)];
}

/** Boxes for the text inside the polygon, each with its distance from the anchor. */
function placesInside(
  { corners, anchor }: NamedRegion,
  width: number,
  height: number,
): [Box, number][] {
  return OFFSETS.flatMap((lines) => {
    const y = anchor[1] + lines * height;
    const [upper, lower] = [chord(corners, y - height / 3), chord(corners, y + height / 3)];
    if (!upper || !lower) return [];
    const left = Math.max(upper[0], lower[0]) + width / 2;
    const right = Math.min(upper[1], lower[1]) - width / 2;
    if (left > right) return [];
    return OFFSETS.map((steps): [Box, number] => {
      const x = Math.min(right, Math.max(left, anchor[0] + steps * height));
      return [boxAround(x, y, width, height), Math.hypot(x - anchor[0], y - anchor[1])];
    });
  });
}

/** Counts the points under a box, on a coarse grid so that many boxes can be tried. */
export function crowding(xs: readonly number[], ys: readonly number[]): (box: Box) => number {
  const cell = (x: number, y: number): number => Math.floor(y / GRID) * 4096 + Math.floor(x / GRID);
  const counts = new Map<number, number>();
  xs.forEach((x, index) =>
    counts.set(cell(x, ys[index]), (counts.get(cell(x, ys[index])) ?? 0) + 1),
  );
  return ({ x, y, width, height }) => {
    let covered = 0;
    for (let down = y - 1; down < y + height + GRID; down += GRID) {
      for (let across = x - 1; across < x + width + GRID; across += GRID) {
        covered += counts.get(cell(across, down)) ?? 0;
      }
    }
    return covered;
  };
}

/** Names each region inside itself, as large as fits. Give the most important regions first. */
export function labelRegions(
  regions: readonly NamedRegion[],
  room: Room,
  measureAt: (size: number) => Measure,
  pointsUnder: (box: Box) => number,
): RegionLabel[] {
  const typicalSide = Math.sqrt((room.width * room.height) / regions.length);
  const sizes = SIZES.slice(typicalSide > 110 ? 0 : typicalSide > 70 ? 1 : 2);
  return regions.flatMap((region) => {
    const [left, right] = chord(region.corners, region.anchor[1]) ?? [0, 0];
    for (const size of sizes) {
      const measure = measureAt(size);
      const last = size === sizes.at(-1);
      const text = last ? shorten(region.name, 0.9 * (right - left), measure) : region.name;
      if (text !== region.name && text.length < 12) continue;
      const places = placesInside(region, measure(text) + 4, size + 2);
      const ranked = sort(places, ([box, away]) => away + POINT_COST * pointsUnder(box));
      const box = room.claim(ranked.map(([place]) => place));
      if (box) return [{ text, size, box }];
    }
    return [];
  });
}
