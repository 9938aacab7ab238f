// What a view needs to put a picture on a canvas.
import type { Attachment } from 'svelte/attachments';
import type { Inks } from '../engine';
import { theme } from '../state/theme.svelte';
import { Studio, type Wish } from './studio';

export interface Size {
  width: number;
  height: number;
  /** Screen pixels to the unit. */
  unit: number;
}

/** Where the page paints, letters beyond the first few arrive only once they have been asked for. */
let fontsLoaded = $state(0);
document.fonts.addEventListener('loadingdone', () => fontsLoaded++);

/** From tokens.css. */
const inks: Inks = $derived.by(() => {
  void fontsLoaded;
  const extreme = theme.dark ? 'white' : 'black';
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(`--${name}`);
  return {
    extreme,
    ink: token('ink'),
    ink_soft: token('ink-soft'),
    ink_faint: token('ink-faint'),
    line_strong: token('line-strong'),
    surface: token('surface'),
    accent: token('accent'),
    climbs: token('climbs'),
    unanswered: token('unanswered'),
    region_opacity: Number(token('region-opacity')),
    font: token('font'),
  };
});

/** Maps take about as long as taxonomies, and two workers paint them side by side. */
const [forMaps, forTaxonomies] = [new Studio(), new Studio()];

export function openStudios(): void {
  forMaps.open();
  forTaxonomies.open();
}

/** Keeps a canvas of this size showing what is wished. */
export function showing(
  { width, height, unit }: Size,
  wish: Omit<Wish, 'inks' | 'pixels' | 'scale'>,
): Attachment<HTMLCanvasElement> {
  return (canvas) => {
    const scale = unit * devicePixelRatio;
    const pixels = (side: number): number => Math.max(1, Math.round(side * scale));
    const studio = 'links' in wish.picture ? forTaxonomies : forMaps;
    studio.show(canvas, { ...wish, inks, scale, pixels: [pixels(width), pixels(height)] });
    return () => studio.withdraw(canvas);
  };
}
