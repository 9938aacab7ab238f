// The links and discs of a taxonomy's layout, and where its nodes can be pointed at.
import type { Links } from '../../engine';

interface Style {
  colours: readonly string[];
  opacity: (node: number) => number;
  selected: number | undefined;
  ink: string;
  surface: string;
  /** That of a link without weight. */
  line: string;
}

/** An ellipse around a node or its name. */
export interface Target {
  node: number;
  isName: boolean;
  x: number;
  y: number;
  across: number;
  down: number;
}

/** A generous width for a letter, in ems. */
const LETTER = 0.65;

export function drawLinks(context: CanvasRenderingContext2D, layout: Links, style: Style): void {
  const { colours, opacity } = style;
  for (const { parent, child, path, width } of layout.links) {
    context.globalAlpha = Math.min(opacity(parent), opacity(child)) * (width > 0 ? 0.55 : 1);
    context.strokeStyle = width > 0 ? colours[child] : style.line;
    context.lineWidth = width || 1;
    context.setLineDash(width > 0 ? [] : [2, 2]);
    context.stroke(new Path2D(path));
  }
  context.setLineDash([]);
  context.lineWidth = 1.5;
  for (const { node, x, y, radius, fan } of layout.discs) {
    const circle = (size: number, colour: string): void => {
      context.strokeStyle = colour;
      context.beginPath();
      context.arc(x, y, size, 0, 2 * Math.PI);
      context.stroke();
    };
    context.fillStyle = colours[node];
    context.globalAlpha = 0.45 * opacity(node);
    if (fan) context.fill(new Path2D(`M${x} ${y}l5 ${fan}h-10z`));
    context.globalAlpha = opacity(node);
    circle(radius, style.surface);
    context.fill();
    if (node === style.selected) circle(radius + 3, style.ink);
  }
}

export function targetsOf({ discs, labels, reach_across, reach_down }: Links): Target[] {
  const names = labels
    .filter(({ kind }) => kind === 'name')
    .map(({ subject, text, x, y, size, upright }) => {
      const sides = [(LETTER * size * text.length) / 2 + 2, 0.7 * size];
      const [across, down] = upright ? sides.toReversed() : sides;
      // A name shifts a little with its disc's size, which its target need not follow.
      const [nearX, nearY] = [x, y].map((place) => 4 * Math.round(place / 4));
      return { node: subject, isName: true, x: nearX, y: nearY, across, down };
    });
  const [across, down] = [reach_across, reach_down];
  return [
    ...discs.map(({ node, x, y }) => ({ node, isName: false, x, y, across, down })),
    ...names,
  ];
}
