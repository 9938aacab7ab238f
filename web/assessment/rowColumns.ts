import { mean } from 'd3-array';

/** Cells this long on average are prose, which needs the width. */
const PROSE_LETTERS = 22;
const BESIDE_PROSE = 2;
const WITHOUT_PROSE = 2;

/** The columns that a line has room for, in their order: the first, any prose, then a few others. */
export function shownColumns(rows: readonly string[][]): { index: number; isText: boolean }[] {
  const all = rows[0].map((_, index) => ({
    index,
    isText:
      rows[0].length === 1 || (mean(rows, (cells) => cells[index].length) ?? 0) >= PROSE_LETTERS,
  }));
  const prose = all.filter(({ isText }) => isText).slice(0, 2);
  const room = prose.length > 0 ? BESIDE_PROSE - prose.length : WITHOUT_PROSE;
  const others = all.filter(({ isText }) => !isText).slice(0, room);
  return all.filter(
    (column) => column.index === 0 || prose.includes(column) || others.includes(column),
  );
}
