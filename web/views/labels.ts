/** A rectangle by its top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The width of a line of text, in the units of the figure. */
export type Measure = (text: string) => number;

const MOST_REMEMBERED = 5000;
const measures = new Map<string, Measure>();

/** Measures in the page's own font, since system fonts differ widely in width. */
export function measurer(size: number, weight: number = 400): Measure {
  const style = `${weight} ${size}px`;
  const known = measures.get(style);
  if (known) return known;
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return (text) => text.length * size;
  context.font = `${style} ${getComputedStyle(document.body).fontFamily}`;
  // The same few names and numbers are measured again for every frame of training.
  const widths = new Map<string, number>();
  const measure: Measure = (text) => {
    if (widths.size > MOST_REMEMBERED) widths.clear();
    const width = widths.get(text) ?? context.measureText(text).width;
    widths.set(text, width);
    return width;
  };
  measures.set(style, measure);
  return measure;
}

/** The text, cut short with an ellipsis if it must be; empty if too little would be left. */
export function shorten(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;
  const letters = Array.from(text.slice(0, 120));
  for (let kept = letters.length - 1; kept >= 3; kept--) {
    const cut = `${letters.slice(0, kept).join('').trimEnd()}…`;
    if (measure(cut) <= width) return cut;
  }
  return '';
}

export function boxAround(x: number, y: number, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The free room in a figure. Labels claim it in order of importance, so none overlap. */
export class Room {
  #taken: Box[] = [];
  readonly width: number;
  readonly height: number;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  reserve(box: Box): void {
    this.#taken.push(box);
  }

  /** Takes the first of the places that lies within the figure and is still free. */
  claim(places: readonly Box[]): Box | undefined {
    return this.claimCheapest(places, () => 0);
  }

  /** Likewise the one that costs least, and the first of those. */
  claimCheapest(places: readonly Box[], costOf: (box: Box) => number): Box | undefined {
    let best: Box | undefined;
    let least = Infinity;
    for (const box of places) {
      const cost = costOf(box);
      if (cost < least && this.#isFree(box)) [best, least] = [box, cost];
    }
    if (best) this.reserve(best);
    return best;
  }

  #isFree(box: Box): boolean {
    return (
      box.x >= 0 &&
      box.y >= 0 &&
      box.x + box.width <= this.width &&
      box.y + box.height <= this.height &&
      !this.#taken.some((other) => overlap(box, other))
    );
  }
}
