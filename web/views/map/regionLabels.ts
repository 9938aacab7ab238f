import { boxAround, shorten, type Box, type Measure, type Room } from '../labels';

export interface NamedRegion {
  /** Tells namesakes apart. */
  key: string;
  name: string;
  /** A convex polygon and a point well inside it, in the figure's units. */
  corners: number[][];
  anchor: number[];
}

export interface RegionLabel {
  key: string;
  text: string;
  size: number;
  box: Box;
}

const SIZES = [13, 11, 9];
const OFFSETS = [0, -0.5, 0.5, -1, 1, -2, 2, -3, 3];
const GRID = 5;
/** Along each side of the grid, which is enough to cover the largest map. */
const CELLS = 200;
/** How far a name would rather stray from its anchor than cover one more point. */
const POINT_COST = 25;

/** Where a horizontal line enters and leaves a convex polygon. */
function chord(corners: number[][], y: number): [number, number] | undefined {
  let [left, right] = [Infinity, -Infinity];
  let from = corners[corners.length - 1];
  for (const to of corners) {
    if (from[1] < y !== to[1] < y) {
      const x = from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]);
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
    from = to;
  }
  return left <= right ? [left, right] : undefined;
}

/** Boxes for the text inside the polygon, around its anchor. */
function placesInside({ corners, anchor }: NamedRegion, width: number, height: number): Box[] {
  return OFFSETS.flatMap((lines) => {
    const y = anchor[1] + lines * height;
    const [upper, lower] = [chord(corners, y - height / 3), chord(corners, y + height / 3)];
    if (!upper || !lower) return [];
    const left = Math.max(upper[0], lower[0]) + width / 2;
    const right = Math.min(upper[1], lower[1]) - width / 2;
    if (left > right) return [];
    return OFFSETS.map((steps) =>
      boxAround(Math.min(right, Math.max(left, anchor[0] + steps * height)), y, width, height),
    );
  });
}

/** Counts the points under a box, from running totals on a grid so that many boxes can be tried. */
export function crowding(xs: readonly number[], ys: readonly number[]): (box: Box) => number {
  const cell = (place: number): number => Math.min(CELLS, Math.max(0, Math.ceil(place / GRID)));
  const row = CELLS + 1;
  const totals = new Int32Array(row * row);
  xs.forEach((x, index) => totals[cell(ys[index]) * row + cell(x)]++);
  for (let at = 1; at < totals.length; at++) if (at % row > 0) totals[at] += totals[at - 1];
  for (let at = row; at < totals.length; at++) totals[at] += totals[at - row];
  return ({ x, y, width, height }) => {
    const [left, right] = [cell(x - GRID - 1), cell(x + width + 1)];
    const [top, bottom] = [cell(y - GRID - 1) * row, cell(y + height + 1) * row];
    return (
      totals[bottom + right] - totals[bottom + left] - totals[top + right] + totals[top + left]
    );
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
      const places = placesInside(region, measure(text) + size - 5, size + 2);
      const box = room.claimCheapest(places, (place) => {
        const across = place.x + place.width / 2 - region.anchor[0];
        const down = place.y + place.height / 2 - region.anchor[1];
        return Math.sqrt(across ** 2 + down ** 2) + POINT_COST * pointsUnder(place);
      });
      if (box) return [{ key: region.key, text, size, box }];
    }
    return [];
  });
}
