// Canvases keep no shapes, so the tests note what is painted on each.

/** Runs in a worker. Each canvas gets the list `painted`, in its figure's units. */
function watchCanvases() {
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const watch = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...parts) {
      note(this, ...parts);
      return original.apply(this, parts);
    };
  };
  const add = (context, shape) =>
    context.canvas.painted?.push({ opacity: context.globalAlpha, ...shape });
  const [curves, outlines, circles] = [new WeakMap(), new WeakMap(), new WeakMap()];
  for (const [name, command] of Object.entries({ moveTo: 'M', lineTo: 'L' })) {
    watch(Path2D.prototype, name, (path, x, y) =>
      outlines.set(path, `${outlines.get(path) ?? ''}${command}${x.toFixed(2)},${y.toFixed(2)}`),
    );
  }
  globalThis.Path2D = class extends Path2D {
    constructor(curve) {
      super(curve);
      curves.set(this, curve);
    }
  };
  watch(prototype, 'clearRect', (context) => (context.canvas.painted = []));
  watch(prototype, 'scale', (context, scale) => (context.canvas.scale = scale));
  watch(prototype, 'arc', (context, x, y, radius) =>
    circles.set(context, { x, y, width: 2 * radius, height: 2 * radius }),
  );
  watch(prototype, 'fill', (context, path) => {
    const [outline, colour] = [
      outlines.get(path),
      typeof context.fillStyle === 'string' ? context.fillStyle : 'stripes',
    ];
    if (outline) add(context, { kind: 'area', outline, colour, stroke: 0 });
    // A disc is outlined, and then filled.
    if (!path) Object.assign(context.canvas.painted?.at(-1) ?? {}, { kind: 'disc', colour });
  });
  watch(prototype, 'stroke', (context, path) => {
    const style = { colour: context.strokeStyle, stroke: context.lineWidth };
    if (!path) add(context, { kind: 'ring', ...circles.get(context), ...style });
    else if (curves.get(path)) add(context, { kind: 'link', outline: curves.get(path), ...style });
    else if (outlines.get(path))
      add(context, {
        kind: 'border',
        outline: outlines.get(path),
        dashes: context.getLineDash(),
        ...style,
      });
  });
  let halo = 0;
  watch(prototype, 'strokeText', (context) => (halo = context.lineWidth));
  watch(prototype, 'fillText', (context, text, x, baseline) => {
    const {
      width,
      fontBoundingBoxAscent: above,
      fontBoundingBoxDescent: below,
    } = context.measureText(text);
    const transform = context.getTransform();
    const middle = new DOMPoint(x, baseline + (below - above) / 2).matrixTransform(transform);
    const upright = Math.abs(transform.b) > 0.1;
    add(context, {
      kind: 'text',
      text,
      font: context.font,
      x: middle.x / context.canvas.scale,
      y: middle.y / context.canvas.scale,
      width: upright ? above + below : width,
      height: upright ? width : above + below,
      upright,
      colour: context.fillStyle,
      stroke: halo,
    });
    halo = 0;
  });
}

/** Runs in a worker. Each bitmap's list travels beside it. */
function sendNotes() {
  const notes = new WeakMap();
  const { transferToImageBitmap } = OffscreenCanvas.prototype;
  OffscreenCanvas.prototype.transferToImageBitmap = function () {
    const bitmap = transferToImageBitmap.call(this);
    notes.set(bitmap, { painted: this.painted, scale: this.scale });
    return bitmap;
  };
  const send = self.postMessage.bind(self);
  self.postMessage = (message, transfers = []) => {
    const noted = transfers.filter((bitmap) => notes.has(bitmap));
    send({ ...message, notes: noted.map((bitmap) => [bitmap, notes.get(bitmap)]) }, transfers);
  };
}

/** Runs in the page. `prelude` is put before the script of each worker, which are made from blobs. */
function receiveNotes(prelude) {
  const address = URL.createObjectURL;
  URL.createObjectURL = (blob: Blob) =>
    address(blob.type.includes('javascript') ? new Blob([prelude, blob], blob) : blob);
  const notes = new WeakMap();
  window.Worker = class extends Worker {
    constructor(...parts) {
      super(...parts);
      this.addEventListener('message', ({ data }) =>
        data.notes?.forEach(([bitmap, note]) => notes.set(bitmap, note)),
      );
    }
  };
  const { transferFromImageBitmap } = ImageBitmapRenderingContext.prototype;
  ImageBitmapRenderingContext.prototype.transferFromImageBitmap = function (bitmap) {
    const { painted, scale } = notes.get(bitmap);
    // Points, fans and another model's borders are painted as areas and borders are.
    const isOwn = ({ kind }) => this.canvas.dataset.picture || !['area', 'border'].includes(kind);
    Object.assign(this.canvas, {
      painted: painted.filter(isOwn),
      scale,
      dashed: painted.filter(({ dashes }) => dashes?.length > 0),
    });
    transferFromImageBitmap.call(this, bitmap);
  };
  /** The canvas's pixels, which one that shows a bitmap does not give by itself. */
  window.pixelsOf = (canvas) => {
    const copy = Object.assign(document.createElement('canvas'), {
      width: canvas.width,
      height: canvas.height,
    }).getContext('2d', { willReadFrequently: true });
    copy.drawImage(canvas, 0, 0);
    return copy;
  };
}

const IN_WORKER = `(${watchCanvases})(); (${sendNotes})();`;

/** A script for the page, to run before its own. */
export const notePainting = `(${receiveNotes})(${JSON.stringify(IN_WORKER)});`;
