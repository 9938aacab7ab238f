import { group, sort } from 'd3-array';
import type { FitSnapshot } from '../../engine';
import type { Projection } from './projection';

const BORDERS = [
  { width: 1.7, opacity: 0.8 },
  { width: 1, opacity: 0.6 },
  { width: 0.5, opacity: 0.45 },
];
/** The pixels of a pattern to each of the figure's units. */
const FINENESS = 4;

/** Slanted stripes of each of `inks` in turn. */
export function stripes(
  context: CanvasRenderingContext2D,
  inks: string[],
  width: number,
  spacing: number,
): CanvasPattern | string {
  const tile = new OffscreenCanvas(FINENESS * inks.length * spacing, 1);
  const brush = tile.getContext('2d');
  inks.forEach((ink, index) => {
    if (brush) brush.fillStyle = ink;
    brush?.fillRect(FINENESS * index * spacing, 0, FINENESS * width, 1);
  });
  const pattern = context.createPattern(tile, 'repeat');
  pattern?.setTransform(new DOMMatrix().rotate(45).scale(1 / FINENESS));
  return pattern ?? inks[0];
}

/** Borders are ranked, so that redundant nodes above a fork do not thin its border. */
export function drawBorders(
  context: CanvasRenderingContext2D,
  borders: FitSnapshot['borders'],
  projection: Projection,
  ink: string,
): void {
  context.strokeStyle = ink;
  sort(
    group(borders, ({ depth }) => depth),
    ([depth]) => depth,
  ).forEach(([, own], rank) => {
    const { width, opacity } = BORDERS[Math.min(rank, BORDERS.length - 1)];
    [context.lineWidth, context.globalAlpha] = [width, opacity];
    context.stroke(new Path2D(own.map(({ from, to }) => projection.line([from, to])).join('')));
  });
}
