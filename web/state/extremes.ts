// d3-array comes in one piece, so the first screen would load all that the charts use of it.

/** The first of `items` with the greatest `value`. */
export function greatest<Item>(
  items: Iterable<Item>,
  value: (item: Item) => number,
): Item | undefined {
  let best: { item: Item; value: number } | undefined;
  for (const item of items) {
    const own = value(item);
    if (!best || own > best.value) best = { item, value: own };
  }
  return best?.item;
}

/** `Math.max` takes only so many arguments. */
export function most(values: readonly number[], least: number): number {
  return values.reduce((most, value) => (value > most ? value : most), least);
}
