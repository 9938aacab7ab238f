import { max } from 'd3-array';
import { expect, test } from 'vitest';
import { readScene } from '../../web/engine/scene';
import { train } from '../lessons/train';

/** For each model, each class's share of the map. */
function shares(length: number): number[][] {
  // At the usual gap, two fits of one problem can differ on a percent of the map.
  const { graph, columns } = train(readScene({ source: { kind: 'chain', length } }), {
    tolerance: 1e-5,
  });
  return columns.map(({ regions }) =>
    ['cat', 'bee', 'fish', 'crab'].map(
      (name) => regions.find(({ leaves }) => graph.labelName(leaves) === name).area,
    ),
  );
}

test('lengthening the chain moves HSVM’s regions and leaves the others’ alone', () => {
  const [before, after] = [shares(0), shares(8)];
  const [flat, hsvm, nhsvm, ssvm] = after.map((areas, model) =>
    max(areas, (area, region) => Math.abs(area - before[model][region])),
  );
  expect(hsvm).toBeGreaterThan(0.03);
  expect(Math.max(flat, nhsvm, ssvm)).toBeLessThan(0.005);
});
