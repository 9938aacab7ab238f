// What changes with every fit is painted on canvases, since SVG takes longer to lay out than a fit to solve.
import type { Label } from '../engine';
import { theme } from '../state/theme.svelte';

export interface Size {
  width: number;
  height: number;
  /** Screen pixels to the unit. */
  unit: number;
}

export interface Lettering {
  ink: 'ink' | 'ink-soft' | 'ink-faint';
  /** As CSS writes a font's style and weight. */
  face: string;
  opacity: number;
  /** The opacity of the outline that sets it off from what lies beneath. */
  halo: number;
}

/** From the middle of a line of Inter to its baseline, in ems. */
const BASELINE = 0.364;

/** Letters beyond the first few arrive only once they have been asked for. */
let fontsLoaded = $state(0);
document.fonts.addEventListener('loadingdone', () => fontsLoaded++);

const TOKENS = [
  'ink',
  'ink-soft',
  'ink-faint',
  'line-strong',
  'surface',
  'climbs',
  'unanswered',
  'region-opacity',
  'font',
] as const;

const tokens = $derived.by(() => {
  void theme.dark;
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(TOKENS.map((name) => [name, style.getPropertyValue(`--${name}`)]));
});

/** A value of the present theme, from tokens.css. */
export function token(name: (typeof TOKENS)[number]): string {
  return tokens[name];
}

/** Gives the canvas the figure's size and units, and wipes it. */
export function blank(canvas: HTMLCanvasElement, size: Size): CanvasRenderingContext2D | null {
  const scale = size.unit * devicePixelRatio;
  const [width, height] = [size.width, size.height].map((side) => Math.round(side * scale));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  context?.setTransform(scale, 0, 0, scale, 0, 0);
  context?.clearRect(0, 0, size.width + 1, size.height + 1);
  return context;
}

export function drawLabels(
  context: CanvasRenderingContext2D,
  labels: Label[],
  letteringOf: (label: Label) => Lettering,
): void {
  void fontsLoaded;
  const [surface, family] = [token('surface'), token('font')];
  Object.assign(context, { textAlign: 'center', textRendering: 'geometricPrecision' });
  Object.assign(context, { strokeStyle: surface, lineWidth: 3, lineJoin: 'round' });
  let [font, colour] = ['', ''];
  // Changing the font costs more than writing a word.
  for (const label of labels.toSorted((a, b) => (a.kind < b.kind ? -1 : Number(a.kind > b.kind)))) {
    const { ink, face, opacity, halo } = letteringOf(label);
    const wanted = `${face} ${label.size}px ${family}`;
    if (wanted !== font) context.font = font = wanted;
    if (ink !== colour) context.fillStyle = token((colour = ink));
    const { text, upright, size } = label;
    if (upright) {
      context.save();
      context.transform(0, -1, 1, 0, label.x, label.y);
    }
    const [x, y] = upright ? [0, BASELINE * size] : [label.x, label.y + BASELINE * size];
    context.globalAlpha = halo;
    if (halo > 0) context.strokeText(text, x, y);
    context.globalAlpha = opacity;
    context.fillText(text, x, y);
    if (upright) context.restore();
  }
}
