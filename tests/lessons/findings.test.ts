// The figures that the lessons quote: measured again over all their seeds, or held to docs/results.md.
import { readFileSync } from 'node:fs';
import { deviation, mean, range } from 'd3-array';
import { expect, test, vi } from 'vitest';
import { MEASURED, OVER_SEEDS, SEEDS, UNBALANCED } from '../../web/lessons/findings';
import * as scenes from '../../web/lessons/scenes';
import { train } from './train';

vi.setConfig({ testTimeout: 600_000 });

/** Student's, for 20 seeds. */
const T = 2.093;

function accuracies(scene, settings = {}) {
  return range(1, SEEDS + 1).map((seed) => {
    const { job, columns } = train({ ...scene, seed }, settings);
    job.free();
    return columns.map(({ accuracy }) => 100 * accuracy);
  });
}

function expectFinding(differences: number[], name: keyof typeof OVER_SEEDS) {
  const [middle, half] = [mean(differences), (T * deviation(differences)) / Math.sqrt(SEEDS)];
  const measured = [middle, middle - half, middle + half];
  expect.soft(measured, name).toEqual(OVER_SEEDS[name].map((value) => expect.closeTo(value, 0.7)));
}

test.each([
  [scenes.FEW_ROWS, 'fewAirports'],
  [scenes.MANY_ROWS, 'manyAirports'],
] as const)('what HSVM gains on the flat SVM with %i airports', (rows, name) => {
  const differences = accuracies(scenes.borrowingScene(rows)).map(([flat, hsvm]) => hsvm - flat);
  expectFinding(differences, name);
});

test.each([
  [3, 'chainAtSharedLambda'],
  [0.01, 'chainAtWeakLambda'],
] as const)('what the longest chain costs HSVM at λ = %d', (lambda, name) => {
  const both = accuracies(scenes.chainScene(12), { lambda, tolerance: 1e-4 });
  expectFinding(
    both.map(([hsvm, nhsvm]) => hsvm - nhsvm),
    name,
  );
});

test('what ρ near 1 costs', () => {
  const [usual, limit] = ['rho:2', 'rho:1.1'].map((alpha) =>
    accuracies(scenes.paddedScene(0), { alpha }).flat(),
  );
  expectFinding(
    limit.map((accuracy, seed) => accuracy - usual[seed]),
    'nearTheLimit',
  );
});

test('what normalizing gains on the animals, and what ρ = 2 loses', () => {
  const scene = scenes.animalScene('maxmin');
  const [, hsvm, nhsvm] = scene.columns;
  const columns = [hsvm, nhsvm, { ...nhsvm, alpha: 'rho:2' }];
  const all = accuracies({ ...scene, columns });
  expectFinding(
    all.map(([ones, maxmin]) => maxmin - ones),
    'animalsNormalized',
  );
  expectFinding(
    all.map(([, maxmin, squares]) => squares - maxmin),
    'animalsAtRhoTwo',
  );
});

test('the larger experiments are quoted as docs/results.md has them', () => {
  const results = readFileSync('docs/results.md', 'utf8');
  const signed = (points) => (points < 0 ? '−' : '+') + Math.abs(points).toFixed(2);
  for (const finding of Object.values(UNBALANCED)) {
    const [middle, low, high] = finding.map(signed);
    expect(results).toContain(`${middle} (${low} to ${high})`);
  }
  const rows = results.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  for (const { name, accuracies } of MEASURED) {
    const row = rows.find(([, first]) => first === name || first === `${name}, mean`);
    expect(row.slice(2, 6).map(parseFloat), name).toEqual(accuracies);
  }
});
