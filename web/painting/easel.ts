// Has the WebAssembly paint a picture on a canvas, on whichever thread holds that canvas.
import { Graph, Painter, Scatter } from '../../generated/wasm/nhsvm_wasm.js';
import type {
  Context,
  Inks,
  LinksPicture,
  MarksPicture,
  RegionsPicture,
} from '../../generated/wasm/nhsvm_wasm.js';

/** What many pictures share, and so is handed over once. */
export type Shared =
  | { nodes: [id: string, name: string][]; edges: number[]; colours: string[]; markers: number[] }
  | { x: number[]; y: number[]; labels: number[][] };

export type Picture =
  { regions: RegionsPicture } | { marks: MarksPicture } | { links: LinksPicture };

export interface Order {
  picture: Picture;
  /** The canvas's size in pixels, and its pixels to the picture's unit. */
  pixels: [width: number, height: number];
  scale: number;
  /** The numbers of the shared taxonomy and points. */
  classes: number;
  points: number | undefined;
}

/** The pictures that change together. */
export interface Batch {
  inks: Inks;
  added: [number, Shared][];
  dropped: number[];
  orders: Order[];
}

const NO_TARGETS = new Float64Array();

/** Slanting stripes of each colour in turn. A tile of whole pixels is copied, which is quick. */
const stripes =
  (context: Context, scale: number) => (colours: string[], width: number, spacing: number) => {
    const step = Math.max(2, Math.round(Math.SQRT2 * spacing * scale));
    const side = step * colours.length;
    const tile = globalThis.OffscreenCanvas
      ? new OffscreenCanvas(side, side).getContext('2d')
      : Object.assign(document.createElement('canvas'), { width: side, height: side }).getContext(
          '2d',
        );
    if (!tile) return null;
    // Sheared, upright bars slant.
    tile.transform(1, 0, -1, 1, 0, 0);
    [...colours, ...colours].forEach((colour, index) => {
      tile.fillStyle = colour;
      tile.fillRect(index * step, 0, (step * width) / spacing, side);
    });
    const pattern = context.createPattern(tile.canvas, 'repeat');
    pattern?.setTransform({ a: 1 / scale, d: 1 / scale });
    return pattern;
  };

export class Easel {
  readonly #shared = new Map<number | undefined, Painter | Scatter>();

  restock({ added, dropped }: Batch): void {
    for (const number of dropped) {
      this.#shared.get(number)?.free();
      this.#shared.delete(number);
    }
    for (const [number, shared] of added) {
      const held =
        'labels' in shared
          ? new Scatter(shared.x, shared.y, shared.labels)
          : new Painter(Graph.restore(shared.nodes, shared.edges), shared.colours, shared.markers);
      this.#shared.set(number, held);
    }
  }

  /** Wipes the canvas first. Gives the places at which nodes can be pointed at. */
  paint(context: Context, inks: Inks, order: Order): Float64Array {
    const { picture, pixels, scale } = order;
    const [{ canvas }, [width, height]] = [context, pixels];
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    const [painter, scatter] = [order.classes, order.points].map((key) => this.#shared.get(key));
    if (!(painter instanceof Painter)) return NO_TARGETS;
    context.save();
    try {
      context.scale(scale, scale);
      Object.assign(context, {
        imageSmoothingEnabled: false,
        textAlign: 'center',
        textRendering: 'geometricPrecision',
      });
      if ('links' in picture) return painter.links(context, inks, picture.links);
      if ('regions' in picture)
        painter.regions(context, inks, picture.regions, stripes(context, scale));
      else if (scatter instanceof Scatter) painter.marks(context, inks, picture.marks, scatter);
      return NO_TARGETS;
    } finally {
      context.restore();
    }
  }
}
