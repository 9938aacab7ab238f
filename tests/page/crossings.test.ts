import { expect, test } from 'vitest';
import { crossings } from '../../web/assessment/crossings';

test('rows that cross a border both ways cancel, and the largest move comes first', () => {
  const before = [1, 1, 2, 3, 3, 3, 1, 2, 3];
  const after = [2, 1, 1, 1, 1, 1, 3, 3, 3];
  expect(crossings(before, after)).toEqual([
    { from: 3, to: 1, rows: 2 },
    { from: 2, to: 3, rows: 1 },
  ]);
  expect(crossings(before, before)).toEqual([]);
});
