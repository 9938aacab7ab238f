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

/** Where a horizontal line enters and leaves a convex polygon. */
function chord(corners: number[][], y: number): [number, number] | undefined {
  const crossings = corners.flatMap(([x1, y1], index) => {
    const [x2, y2] = corners[(index + 1) % corners.length];
    return y1 < y !== y2 < y ? [x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)] : [];
  });
  return crossings.length < 2 ? undefined : [Math.min(...crossings), Math.max(...crossings)];
}

/** Boxes for the text inside the polygon, from the anchor outwards. */
function placesInside({ corners, anchor }: NamedRegion, width: number, height: number): Box[] {
  return [0, -0.5, 0.5, -1, 1, -2, 2].flatMap((lines) => {
    const y = anchor[1] + lines * height;
    const [upper, lower] = [chord(corners, y - height / 4), chord(corners, y + height / 4)];
    if (!upper || !lower) return [];
    const left = Math.max(upper[0], lower[0]) + width / 2;
    const right = Math.min(upper[1], lower[1]) - width / 2;
    if (left > right) return [];
    return [boxAround(Math.min(right, Math.max(left, anchor[0])), y, width, height)];
  });
}

/** Names each region inside itself, as large as fits. Give the most important regions first. */
export function labelRegions(
  regions: readonly NamedRegion[],
  room: Room,
  measureAt: (size: number) => Measure,
): RegionLabel[] {
  // Many regions in mixed sizes would suggest a ranking that is not there.
  const sizes = SIZES.slice(regions.length > 20 ? 2 : regions.length > 6 ? 1 : 0);
  return regions.flatMap((region) => {
    const [left, right] = chord(region.corners, region.anchor[1]) ?? [0, 0];
    for (const size of sizes) {
      const measure = measureAt(size);
      const last = size === sizes.at(-1);
      const text = last ? shorten(region.name, 0.9 * (right - left), measure) : region.name;
      const telling = text === region.name || text.length > 7;
      const box = telling && room.claim(placesInside(region, measure(text) + 2, size + 1));
      if (box) return [{ text, size, box }];
    }
    return [];
  });
}
