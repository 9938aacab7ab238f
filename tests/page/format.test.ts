import { expect, test } from 'vitest';
import { compact, count, decimal, gap, percent, precise } from '../../web/views/format';

test('nothing that is not a number reaches the screen', () => {
  for (const format of [compact, count, decimal, gap, percent, precise]) {
    expect([NaN, Infinity, undefined, null].map(format)).toEqual(['–', '–', '–', '–']);
  }
});

test('numbers are short over their whole range', () => {
  expect([1e-8, 2.5e-5, 0.03, 3, 1000].map(compact)).toEqual([
    '10⁻⁸',
    '2.5×10⁻⁵',
    '0.03',
    '3',
    '1000',
  ]);
  expect([-0.001, -1.234, 4321].map(decimal)).toEqual(['0.00', '−1.23', '4320']);
  expect([0, 0.00094, 1].map(gap)).toEqual(['< 0.001%', '0.094%', '100%']);
});
