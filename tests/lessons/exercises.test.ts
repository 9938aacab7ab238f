// The answers in docs/teaching.md, checked on the scenes that it links to.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScene } from '../../web/engine/scene';
import { readQuery } from '../../web/state/link';
import { movedArea, train } from './train';

const [chain, small, deeper, dag, blank] = [
  ...readFileSync('docs/teaching.md', 'utf8').matchAll(/#\/explore\?([^)]*)\)/g),
].map(([, query]) => readScene(readQuery(query)));

const [HSVM, NHSVM] = [1, 2];

test('1: the zero-one margin gives HSVM back nearly all its accuracy', () => {
  const before = train(chain).columns;
  const columns = [{ ...chain.columns[HSVM], margin: 'zero-one' as const }];
  const [after] = train({ ...chain, columns, view: small.view }).columns;
  expect(before[NHSVM].accuracy - before[HSVM].accuracy).toBeGreaterThan(0.05);
  expect(before[NHSVM].accuracy - after.accuracy).toBeLessThan(0.01);
});

test.each([
  ['rho:2', [0, 1, 2 / 3, 1 / 3, 1 / 3]],
  ['maxmin', [0, 1, 1 / 2, 1 / 2, 1 / 2]],
] as const)('2: the weights of %s', (alpha, weights) => {
  expect(train(small, { alpha }).columns[NHSVM].alpha).toEqual(
    weights.map((weight) => expect.closeTo(weight)),
  );
});

test('3: only padding above A leaves NHSVM alone', () => {
  const exactly = { tolerance: 1e-6 };
  const scene = { ...deeper, columns: [deeper.columns[NHSVM]] };
  const plain = train(scene, exactly);
  const harmless = plain.graph.ids.slice(1).filter((node) => {
    const padded = train({ ...scene, edits: [{ op: 'insert_above', node }] }, exactly);
    return movedArea(padded, plain, 0) < 0.001;
  });
  expect(harmless).toEqual(['A']);
});

test('5: the leaves with two parents get no weight, and no warning', () => {
  const { graph, columns } = train(dag);
  const weightless = graph.leaves.filter((leaf) => columns[NHSVM].alpha[leaf] < 1e-3);
  expect(graph.labelName(weightless)).toBe('hovercraft + seaplane');
  expect(columns[NHSVM].warnings).toEqual([]);
});

test('6: siblings at opposite ends mislead every model but the flat one', () => {
  const added = Object.entries({ B1: -0.8, A: 0, B2: 0.8 }).flatMap(([leaf, x]) =>
    [-0.1, 0, 0.1].flatMap((y) => [-0.1, 0, 0.1].map((dx) => ({ x: x + dx, y, leaves: [leaf] }))),
  );
  const { columns } = train({ ...blank, points: { ...blank.points, added } }, { lambda: 1 });

  const [flat, ...others] = columns.map(({ train_accuracy }) => train_accuracy);
  expect(flat).toBeGreaterThan(Math.max(...others));
});
