// Keeps canvases showing their newest pictures. A worker of its own paints them, so that neither
// the page nor a long fit holds them up; without OffscreenCanvas, the page does.
import type { Inks, Points } from '../engine';
import { latest } from '../engine/latest';
import { PooledWorker } from '../engine/pooledWorker';
import type { Graph } from '../state/graph';
import greek from '../style/inter/greek.woff2?url';
import latin from '../style/inter/latin.woff2?url';
import { Easel, type Batch, type Order, type Shared } from './easel';
import type { Face } from './offscreen';

export interface Wish extends Pick<Order, 'picture' | 'pixels' | 'scale'> {
  inks: Inks;
  graph: Graph;
  points?: Points | undefined;
  /** Called when the picture is on show. */
  onShown?: (targets: Float64Array) => void;
}

type Due = [HTMLCanvasElement, Wish][];

/** A picture that has ended this many workers in a row will end the next one too. */
const MOST_FAILURES = 3;

const busy = new Set<Studio>();

function shared(item: Graph | Points): Shared {
  if ('labels' in item) return { x: item.x, y: item.y, labels: item.labels };
  const nodes = item.ids.map((id, node): [string, string] => [id, item.names[node]]);
  return { nodes, edges: item.stored.edges.flat(), ...item.palette };
}

const faces = (): Face[] => [
  [new URL(latin, location.href).href, { weight: '400 700' }],
  [new URL(greek, location.href).href, { weight: '400 700', unicodeRange: 'U+370-3FF' }],
];

export class Studio {
  readonly #wishes = new Map<HTMLCanvasElement, Wish>();
  readonly #stale = new Set<HTMLCanvasElement>();
  /** What the easel holds, and under which number. */
  readonly #stock = new Map<Graph | Points, number>();
  #lastNumber = 0;
  #failures = 0;
  #fonts: Promise<void> | undefined;
  /** The page's own, if it has to paint. */
  readonly #easel = globalThis.OffscreenCanvas ? undefined : new Easel();
  readonly #worker = new PooledWorker(() => {
    this.#stock.clear();
    this.#fonts = undefined;
  });

  /** Starts the worker, so that the first picture need not wait for that. */
  open(): void {
    void this.#paintStale();
  }

  show(canvas: HTMLCanvasElement, wish: Wish): void {
    this.#wishes.set(canvas, wish);
    this.#stale.add(canvas);
    this.#sayIfBusy();
    void this.#paintStale();
  }

  /** For a canvas that leaves the page, or whose next picture is about to be given. */
  withdraw(canvas: HTMLCanvasElement): void {
    this.#wishes.delete(canvas);
    this.#stale.delete(canvas);
  }

  /** One batch is under way at a time, so a picture that is outdated before its turn is never painted. */
  readonly #paintStale = latest(async (): Promise<void> => {
    try {
      if (!this.#easel)
        await (this.#fonts ??= this.#worker.call((host) => host.loadFonts('Inter', faces())));
      const due = [...this.#wishes].filter(([canvas]) => this.#stale.delete(canvas));
      if (due.length > 0) await this.#paint(due, this.#batchOf(due));
      this.#failures = 0;
    } catch (error) {
      this.#stale.clear();
      if (++this.#failures >= MOST_FAILURES) reportError(error);
      else this.#wishes.forEach((wish, canvas) => this.show(canvas, wish));
    }
    this.#sayIfBusy();
  });

  /** For tests and benchmarks, which wait until the pictures are on show. */
  #sayIfBusy(): void {
    if (this.#stale.size > 0) busy.add(this);
    else busy.delete(this);
    document.documentElement.toggleAttribute('data-painting', busy.size > 0);
  }

  #batchOf(due: Due): Batch {
    const stock = this.#stock;
    const inUse = new Set(
      [...this.#wishes.values()].flatMap(({ graph, points }) => [graph, points]),
    );
    const unused = [...stock].filter(([item]) => !inUse.has(item));
    unused.forEach(([item]) => stock.delete(item));
    const added: Batch['added'] = [];
    const numberOf = (item: Graph | Points): number => {
      if (!stock.has(item)) {
        stock.set(item, ++this.#lastNumber);
        added.push([this.#lastNumber, shared(item)]);
      }
      return stock.get(item) ?? 0;
    };
    const orders = due.map(([, { picture, pixels, scale, graph, points }]) => ({
      picture,
      pixels,
      scale,
      classes: numberOf(graph),
      points: points && numberOf(points),
    }));
    return { inks: due[0][1].inks, added, dropped: unused.map(([, number]) => number), orders };
  }

  async #paint(due: Due, batch: Batch): Promise<void> {
    const easel = this.#easel;
    if (easel) {
      easel.restock(batch);
      return due.forEach(([canvas, { onShown }], index) => {
        const context = canvas.getContext('2d');
        const targets = context && easel.paint(context, batch.inks, batch.orders[index]);
        if (targets) onShown?.(targets);
      });
    }
    const painted = await this.#worker.call((host) => host.paint(batch));
    due.forEach(([canvas, { onShown }], index) => {
      const { bitmap, targets } = painted[index];
      const { width, height } = bitmap;
      if (canvas.width !== width || canvas.height !== height)
        Object.assign(canvas, { width, height });
      canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
      onShown?.(targets);
    });
  }
}
