import { descending, rollups } from 'd3-array';

/** On balance, so many rows have gone over the border from one node's side to another's. */
export interface Crossing {
  from: number;
  to: number;
  rows: number;
}

/** Given the node that each of two models prefers for each row: the borders that moved, furthest first. */
export function crossings(before: readonly number[], after: readonly number[]): Crossing[] {
  const moves = before
    .map((from, row) => ({ from, to: after[row] }))
    .filter(({ from, to }) => from !== to);
  return rollups(
    moves,
    (both): Crossing => {
      const { from, to } = both[0];
      const rows = 2 * both.filter((move) => move.to === to).length - both.length;
      return rows < 0 ? { from: to, to: from, rows: -rows } : { from, to, rows };
    },
    ({ from, to }) => [Math.min(from, to), Math.max(from, to)].join(),
  )
    .map(([, crossing]) => crossing)
    .filter(({ rows }) => rows > 0)
    .sort((a, b) => descending(a.rows, b.rows));
}
