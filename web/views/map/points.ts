import { marker_corners, point_radius } from '../../../generated/wasm/nhsvm_wasm.js';
import type { Points } from '../../engine';
import type { Palette } from '../../state/graph';
import type { Projection } from './projection';

export interface Scatter {
  points: Points;
  projection: Projection;
  palette: Palette;
  mistakes: readonly boolean[];
  support: readonly boolean[];
  isFaint: (label: number[]) => boolean;
  /** The colour of a support vector's outline. */
  ink: string;
}

/** Marks of one colour and kind are drawn together, since changing style is what costs time. */
interface Batch {
  colour: string;
  faint: boolean;
  style: 'fill' | 'outline' | 'cross';
  path: Path2D;
}

function trace(path: Path2D, corners: number[][], x: number, y: number, radius: number): void {
  if (corners.length === 0) {
    path.moveTo(x + radius, y);
    path.arc(x, y, radius, 0, 2 * Math.PI);
    return;
  }
  path.moveTo(x + corners[0][0] * radius, y + corners[0][1] * radius);
  for (let corner = 1; corner <= corners.length; corner++) {
    const [dx, dy] = corners[corner % corners.length];
    path.lineTo(x + dx * radius, y + dy * radius);
  }
}

let markers: number[][][] | undefined;

function batchesOf(scatter: Scatter, inView: number[], radius: number): Batch[] {
  const { points, projection, palette, mistakes, support, ink } = scatter;
  const batches = new Map<string, Batch>();
  const shapes = (markers ??= marker_corners());

  inView.forEach((index) => {
    const label = points.labels[index];
    const x = projection.x(points.x[index]);
    const y = projection.y(points.y[index]);
    const faint = scatter.isFaint(label);
    const colours = label.length > 0 ? label.map((leaf) => palette.colours[leaf]) : [ink];
    const pathFor = (style: Batch['style'], colour: string): Path2D => {
      const key = `${style}${faint}${colour}`;
      const batch = batches.get(key) ?? { colour, faint, style, path: new Path2D() };
      batches.set(key, batch);
      return batch.path;
    };

    if (mistakes[index]) {
      [1, -1].forEach((slope, arm) => {
        const path = pathFor('cross', colours[arm % colours.length]);
        path.moveTo(x - radius, y - slope * radius);
        path.lineTo(x + radius, y + slope * radius);
      });
      return;
    }
    const shape = shapes[label.length === 1 ? palette.markers[label[0]] : 0];
    if (colours.length === 1) trace(pathFor('fill', colours[0]), shape, x, y, radius);
    else {
      const angle = (slice: number): number => (slice / colours.length + 0.25) * 2 * Math.PI;
      colours.forEach((colour, slice) => {
        const path = pathFor('fill', colour);
        path.moveTo(x, y);
        path.arc(x, y, radius, angle(slice), angle(slice + 1));
      });
    }
    if (support[index]) trace(pathFor('outline', ink), shape, x, y, radius);
  });
  return [...batches.values()];
}

/** A point takes its class's colour and marker; a mistake is a cross, a support vector outlined. */
export function drawPoints(context: CanvasRenderingContext2D, scatter: Scatter): void {
  const { points, projection } = scatter;
  const inView = [...points.x.keys()].filter((at) => projection.holds(points.x[at], points.y[at]));
  const radius = point_radius(projection.width, projection.height, inView.length);
  const batches = batchesOf(scatter, inView, radius);

  context.lineCap = context.lineJoin = 'round';
  // Outlines lie beneath, or a dense cluster would turn black.
  for (const layer of ['outline', 'fill', 'cross']) {
    for (const { colour, faint, style, path } of batches) {
      if (style !== layer) continue;
      context.globalAlpha = faint ? 0.1 : style === 'outline' ? 0.7 : 1;
      context.fillStyle = context.strokeStyle = colour;
      context.lineWidth = radius * (style === 'cross' ? 0.58 : 0.5);
      if (style === 'fill') context.fill(path);
      else context.stroke(path);
    }
  }
}
