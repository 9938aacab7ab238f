// Which of the files at hand is the rows, which the taxonomy and which the test rows.
import type { Slot } from '../files';

export type Slots = Partial<Record<Slot, File>>;

export const SLOTS: readonly Slot[] = ['data', 'taxonomy', 'test'];

function isNamedAsTest({ name }: File): boolean {
  return (
    /(?<![a-z])(test|valid|val\b|dev\b|eval|hold-?out)|[a-z](Test|Valid)/.test(
      name.replace(/(?<![a-z])[A-Z]+/g, (capitals) => capitals.toLowerCase()),
    ) && !/train/i.test(name)
  );
}

/**
 * Adds files that arrived together. A newcomer takes the place of an earlier file of its kind,
 * unless their names tell training from test. Files for which there is no place are `left`.
 */
export function withFiles(
  slots: Slots,
  rows: File[],
  taxonomies: File[],
): { slots: Slots; left: File[] } {
  const earlierTest =
    slots.test ?? (slots.data && isNamedAsTest(slots.data) ? slots.data : undefined);
  const [first, second, ...rest] = rows.toSorted(
    (a, b) => Number(isNamedAsTest(a)) - Number(isNamedAsTest(b)) || b.size - a.size,
  ) as (File | undefined)[];
  const taxonomy = taxonomies.at(0) ?? slots.taxonomy;
  const left = [...rest, ...taxonomies.slice(1)].filter((file) => file !== undefined);
  if (!first) return { slots: { ...slots, taxonomy }, left };
  if (!second && isNamedAsTest(first) && slots.data && slots.data.name !== first.name)
    return { slots: { data: slots.data, taxonomy, test: first }, left };
  return {
    slots: {
      data: first,
      taxonomy,
      test: second ?? (earlierTest?.name === first.name ? undefined : earlierTest),
    },
    left,
  };
}

/** Swaps the files in two places, either of which may be empty. */
export function swapped(slots: Slots, from: Slot, to: Slot): Slots {
  return { ...slots, [from]: slots[to], [to]: slots[from] };
}
