// Canvases keep no shapes, so the tests note what is painted on each.

/** Runs in the page, before its scripts. Each canvas gets the list `painted`, in its figure's units. */
export function notePainting() {
  const prototype = CanvasRenderingContext2D.prototype;
  const watch = (name, note) => {
    const original = prototype[name];
    prototype[name] = function (...parts) {
      note(this, ...parts);
      return original.apply(this, parts);
    };
  };
  const add = (context, shape) =>
    context.canvas.painted?.push({ opacity: context.globalAlpha, ...shape });
  const [outlines, circles] = [new WeakMap(), new WeakMap()];
  window.Path2D = class extends Path2D {
    constructor(outline) {
      super(outline);
      outlines.set(this, outline);
    }
  };
  watch('clearRect', (context) => {
    context.canvas.painted = [];
    context.canvas.scale = context.getTransform().a;
  });
  watch('arc', (context, x, y, radius) =>
    circles.set(context, { x, y, width: 2 * radius, height: 2 * radius }),
  );
  watch('fill', (context, path) => {
    const outline = outlines.get(path);
    if (outline && context.canvas.dataset.picture === 'map') {
      const isPlain = typeof context.fillStyle === 'string';
      add(context, {
        kind: 'area',
        outline,
        colour: isPlain ? context.fillStyle : 'stripes',
        stroke: 0,
      });
    }
    // A disc is outlined, and then filled.
    if (!path)
      Object.assign(context.canvas.painted?.at(-1) ?? {}, {
        kind: 'disc',
        colour: context.fillStyle,
      });
  });
  watch('stroke', (context, path) => {
    const [colour, stroke] = [context.strokeStyle, context.lineWidth];
    if (!path) add(context, { kind: 'ring', ...circles.get(context), colour, stroke });
    else if (outlines.get(path))
      add(context, {
        kind: context.canvas.dataset.picture === 'map' ? 'border' : 'link',
        outline: outlines.get(path),
        colour,
        stroke,
      });
  });
  let halo = 0;
  watch('strokeText', (context) => (halo = context.lineWidth));
  watch('fillText', (context, text, x, baseline) => {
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
