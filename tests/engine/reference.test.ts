// The optima of an independent convex solver, reached in WebAssembly.
import { readFileSync } from 'node:fs';
import { csvParseRows } from 'd3-dsv';
import { nodeWeights, train } from 'nhsvm-explorer';
import { describe, expect, test } from 'vitest';
import { Graph } from './wasm';

describe.each(['tree', 'dag', 'tree-multi', 'dag-multi', 'ring-multi'])('%s', (name) => {
  const read = (file) => readFileSync(`tests/reference/cases/${name}/${file}`, 'utf8');
  const taxonomy = csvParseRows(read('taxonomy.csv')).slice(1);
  const data = csvParseRows(read('data.csv')).slice(1);
  const expected = JSON.parse(read('expected.json'));
  const graph = new Graph(taxonomy);
  const { ids, leaves } = graph.describe();

  test.each(Object.keys(expected.alpha))('α by %s', async (rule) => {
    const found = await nodeWeights(taxonomy, { alpha: rule });
    expect(found).toHaveLength(ids.length);
    for (const { id, alpha } of found) {
      expect(Math.abs(alpha - (expected.alpha[rule][id] ?? 0)), id).toBeLessThan(1e-3);
    }
  });

  // Columns of zeros leave the optimum where it is, but are too many for Newton's method.
  test.each([0, 400])('objectives, with %i columns of zeros', async (padding) => {
    const rows = data.map((row) => [...row.slice(1).map(Number), ...Array(padding).fill(0)]);
    const labels = data.map(([label]) => label.split('|'));
    expect(expected.fits.length).toBeGreaterThan(0);
    for (const { model, alpha, margin, lambda, objective } of expected.fits) {
      const spec = { model, alpha: alpha ?? undefined, margin, lambda };
      const fit = await train({ taxonomy, rows, labels, ...spec, raw: true, tolerance: 1e-4 });
      expect(fit.status, JSON.stringify(spec)).toBe('converged');
      expect(Math.abs(fit.objective / objective - 1), JSON.stringify(spec)).toBeLessThan(2e-4);
    }
  });

  test('norms', () => {
    const { matrix, ...norms } = expected.norms;
    const found = graph.matrix_norms(leaves.map((leaf) => matrix[ids[leaf]]));
    for (const [norm, value] of Object.entries(norms)) {
      expect(Math.abs(found[norm] - value), norm).toBeLessThan(1e-3);
    }
  });

  if (!name.endsWith('multi')) return;
  test('searches', () => {
    expect(expected.inference.length).toBeGreaterThan(0);
    for (const search of expected.inference) {
      const reward = Float64Array.from(ids, (id) => search.reward[id] ?? 0);
      const best = graph.best_label_set(reward);
      expect(best.leaves.map((leaf) => ids[leaf]).sort()).toEqual(search.leaves.toSorted());
      expect(best.score).toBeCloseTo(search.value, 5);
      expect(graph.relaxed_label_set(reward).value).toBeCloseTo(search.relaxed_value, 4);
    }
  });
});
