import { expect, test } from 'vitest';
import { collapse, openAtFirst, OTHER } from '../../web/views/tabs/confusion';
import { full, graphOf } from './graphs';

const graph = full(2, 2);
const cells = [
  { truth: 3, predicted: 3, rows: 5 },
  { truth: 3, predicted: 4, rows: 2 },
  { truth: 4, predicted: 5, rows: 1 },
  { truth: 6, predicted: 6, rows: 4 },
];

test('a closed group counts mistakes within it as right, and an open one shows them', () => {
  const closed = collapse(graph, cells, new Set(), 9);
  expect([closed.groups, closed.rows(1, 1), closed.rows(1, 2), closed.total(1)]).toEqual([
    [1, 2],
    7,
    1,
    8,
  ]);
  const open = collapse(graph, cells, new Set([1]), 9);
  expect([open.groups, open.rows(3, 4), open.rows(4, 2)]).toEqual([[3, 4, 2], 2, 1]);
});

test('no row is lost or doubled, on a DAG or beyond the limit', () => {
  const dag = graphOf([0, 0, 1, [1, 2], 2, 2]);
  const matrix = collapse(dag, [...cells, { predicted: 3, rows: 3 }], new Set([1, 2]), 2);
  expect(matrix.groups).toEqual([3, 6, OTHER]);
  expect(matrix.groups.reduce((sum, group) => sum + matrix.total(group), 0)).toBe(15);
});

test('at first as many whole levels are open as fit', () => {
  expect(openAtFirst(full(2, 4), 8)).toEqual([1, 2, 3, 4, 5, 6]);
});
