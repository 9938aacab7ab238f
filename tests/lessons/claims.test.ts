// Each lesson's claim, and the answer to its question, checked on the lesson's own scene.
import { max, min, sum } from 'd3-array';
import { describe, expect, test, vi } from 'vitest';
import {
  MATRICES,
  PARENT_REWARD,
  RING_EDGES,
  THING_EDGES,
  TO_FACTOR,
} from '../../web/lessons/examples';
import * as scenes from '../../web/lessons/scenes';
import { againstPaper, leadIn } from '../../web/lessons/studies';
import {
  algorithmOne,
  factorsOf,
  graphOf,
  normsOf,
  rivalsOf,
  searches,
} from '../../web/lessons/workings';
import { movedArea, runStudy, train, tuned } from './train';

// Three of these tests tune many models, which takes minutes on a busy machine.
vi.setConfig({ testTimeout: 600_000 });

const near = (values: number[], digits = 4) => values.map((value) => expect.closeTo(value, digits));
const squares = (values: number[]) => sum(values, (value) => value ** 2);

describe('a label’s score is a sum along its path', () => {
  const { job, graph, columns } = train(scenes.pathScene());
  const read = (x: number, y: number) => job.score(0, { kind: 'place', x, y });

  test('the highest sum wins, and the root adds nothing', () => {
    expect(columns[0].regions).toHaveLength(4);
    for (const { anchor, leaves } of columns[0].regions) {
      const { node_scores, predicted } = read(...anchor);
      const total = (leaf: number) => sum(graph.pathTo(leaf), (node) => node_scores[node]);
      expect(predicted.leaves).toEqual(leaves);
      expect([total(leaves[0]), max(graph.leaves, total)]).toEqual(
        near([predicted.score, predicted.score]),
      );
      expect(node_scores[0]).toBeCloseTo(0, 9);
    }
  });

  test('a larger λ buys shorter vectors with more loss', () => {
    const [weak, strong] = [3, 100].map((lambda) => {
      const [{ weight_norms, certificate }] = train(scenes.pathScene(), { lambda }).columns;
      const penalty = squares(weight_norms);
      return { penalty, loss: certificate.primal - lambda * penalty };
    });
    expect(strong.penalty).toBeLessThan(weak.penalty);
    expect(strong.loss).toBeGreaterThan(weak.loss);
  });

  test('siblings tie where their own nodes do', () => {
    const { from, to } = columns[0].borders.find(({ depth }) => depth > 1);
    const { node_scores, predicted } = read((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    const [one, other] = graph.children[graph.parents[predicted.leaves[0]][0]];
    expect(node_scores[one]).toBeCloseTo(node_scores[other], 3);
  });
});

describe('redundant nodes change HSVM’s answer', () => {
  test.each([1, 3, 12])('under %i of them, cat’s vector is split evenly', (length) => {
    const { job, graph, columns } = train(scenes.chainScene(length));
    const path = graph.pathTo(graph.find('cat')).slice(1);
    const norms = path.map((node) => columns[0].weight_norms[node]);
    expect(squares(norms) / sum(norms) ** 2).toBeCloseTo(1 / (length + 1), 5);
    // Equal scores everywhere mean equal vectors, whose lengths may be added.
    const { node_scores } = job.score(0, { kind: 'place', x: 0.3, y: -0.8 });
    expect(path.map((node) => node_scores[node])).toEqual(
      near(path.map(() => node_scores[path[0]])),
    );
  });

  test.each([6, 12])('%i of them move HSVM, and not NHSVM', (length) => {
    const [plain, padded] = [0, length].map((nodes) => train(scenes.chainScene(nodes)));
    expect(movedArea(padded, plain, 0)).toBeGreaterThan(0.1);
    expect(movedArea(padded, plain, 1)).toBeLessThan(0.002);
  });
});

describe('every path has the same budget', () => {
  const under = (alpha) => train(scenes.budgetScene(), { alpha });

  test.each(['rho:1.1', 'rho:3', 'maxmin'])('under %s, but not in HSVM', (rule) => {
    const [hsvm, nhsvm] = under(rule).columns;
    expect(hsvm.path_sums).toEqual([1, 2, 3, 4, 4]);
    expect(nhsvm.path_sums).toEqual(near([1, 1, 1, 1, 1], 9));
  });

  test.each([
    ['rho:2', 2 / 3],
    ['maxmin', 1 / 2],
    ['directional', 1 / 2],
  ] as const)('on three leaves, %s gives what is worked out by hand', (rule, parent) => {
    const { graph, columns } = train(scenes.smallScene(rule));
    const byName = Object.fromEntries(
      graph.names.map((name, node) => [name, columns[0].alpha[node]]),
    );
    const { bus, animal, cat, dog } = byName;
    expect([bus, animal, cat, dog]).toEqual(near([1, parent, 1 - parent, 1 - parent]));
    // Both versions of the objective are content at the distance between the label vectors.
    for (const margin of ['normalized', 'unit'] as const) {
      const rivals = rivalsOf(graph, graph.leaves[1], margin, columns[0].alpha);
      expect(rivals.map((rival) => rival.margin)).toEqual(near([2 * cat, 2].map(Math.sqrt)));
    }
  });

  test('ρ near 1 gives it to the top nodes, and max-min starves no node', () => {
    const { graph, columns } = under('rho:1.1');
    for (const top of graph.children[0]) expect(columns[1].alpha[top]).toBeGreaterThan(0.99);
    const least = (rule) => min(under(rule).columns[1].alpha.slice(1));
    expect(least('maxmin')).toBeGreaterThan(least('rho:4'));
  });
});

describe('margins should grow like distances', () => {
  const { job, dataset, graph, columns } = train(
    scenes.marginScene('hamming', 'root-hamming', 'normalized', 'unit'),
  );
  const rivals = (column: number, truth = graph.leaves.at(-1)) =>
    rivalsOf(graph, truth, columns[column].margin, columns[column].alpha);
  const ratios = (column: number) =>
    rivals(column).map(({ margin, distance }) => margin / distance);

  test('Hamming outgrows the distance, and the other three keep step', () => {
    expect(ratios(0)).toEqual(near([2, 3, 4, 5].map(Math.sqrt)));
    for (const column of [1, 2, 3]) expect(ratios(column)).toEqual(near([1, 1, 1, 1]));
  });

  test.each([0, 1, 2, 3])('column %i trains with the margins that are shown', (column) => {
    for (const key of dataset.train.keys.slice(0, 20)) {
      const { truth, violator, required_margin } = job.score(column, {
        kind: 'row',
        set: 'train',
        key,
      });
      const rival = rivals(column, truth.leaves[0]).find(({ leaf }) => leaf === violator.leaves[0]);
      expect(rival.margin).toBeCloseTo(required_margin, 4);
    }
  });

  test('on the one-sided tree the α of ρ = 2 does most of the work, and max-min does not', () => {
    const series = [
      'ones hamming',
      'rho:2 hamming',
      'ones normalized',
      'rho:2 normalized',
      'maxmin normalized',
    ];
    const summary = runStudy('grid', series);
    const [hsvm, alpha, margin, both, maxmin] = series.map(
      (name) => summary.cells.find((cell) => cell.series === name).mean,
    );
    expect(alpha - hsvm).toBeGreaterThan(2 * (margin - hsvm));
    expect(leadIn(summary, 'ones normalized', 'ones hamming').interval[0]).toBeLessThan(0);
    expect(both).toBeGreaterThan(maxmin + 0.01);
  });
});

describe('duplicated nodes can be made harmless', () => {
  const pair = (settings) =>
    [0, scenes.COPIES].map((copies) => train(scenes.paddedScene(copies), settings));
  const [minimal, padded] = pair({});

  test('padding an inner node moves NHSVM', () => {
    expect(movedArea(padded, minimal, 0)).toBeGreaterThan(0.05);
  });

  test('near ρ = 1 it hardly does, but the model is worse', () => {
    const [one, other] = pair({ alpha: 'rho:1.1' });
    const apart = (a, b) =>
      Math.abs(a.columns[0].certificate.primal - b.columns[0].certificate.primal);
    expect(apart(other, one)).toBeLessThan(apart(padded, minimal) / 10);
    expect(movedArea(other, one, 0)).toBeLessThan(movedArea(padded, minimal, 0) / 3);
    expect(one.columns[0].accuracy).toBeLessThan(minimal.columns[0].accuracy - 0.05);
  });

  test('on the way there the difference does not fall steadily', () => {
    const areas = [2, 1.8, 1.6, 1.4, 1.3, 1.2, 1.1].map((rho) => {
      const [one, other] = pair({ alpha: `rho:${rho}` });
      return movedArea(other, one, 0);
    });
    expect(areas.some((area, step) => area > areas[step - 1] + 0.005)).toBe(true);
  });

  test.each(['rho:1.5', 'rho:2', 'rho:4'])('merging is exact under %s', (alpha) => {
    const [one, other] = pair({ alpha, merge_duplicates: true });
    expect(movedArea(other, one, 0)).toBeLessThan(0.002);
    expect(other.columns[0].certificate.primal).toBeCloseTo(one.columns[0].certificate.primal, 3);
  });
});

describe('SSVM learns the budget', () => {
  const { graph, columns } = train(scenes.learningScene());
  const [nhsvm, ssvm] = columns;
  const trace = algorithmOne(graph, nhsvm.alpha, nhsvm.weight_norms);

  test('one round keeps the budget and lowers the penalty to the root’s N', () => {
    const sums = graph.leaves.map((leaf) => sum(graph.pathTo(leaf), (node) => trace.alpha[node]));
    expect(sums).toEqual(near([1, 1, 1, 1], 9));
    const penalty = sum(
      graph.order.slice(1),
      (node) => trace.lengths[node] ** 2 / trace.alpha[node],
    );
    expect(penalty).toBeCloseTo(trace.cost[0], 6);
    expect(penalty).toBeLessThan(squares(nhsvm.weight_norms));
    const branch = graph.find(scenes.BRANCH);
    expect(trace.alpha[branch]).toBeLessThan(nhsvm.alpha[branch] - 0.1);
  });

  test('SSVM ends below NHSVM’s optimum, where another round changes nothing', () => {
    expect(ssvm.certificate.primal).toBeLessThan(nhsvm.certificate.dual);
    expect(algorithmOne(graph, ssvm.alpha, ssvm.weight_norms).alpha).toEqual(near(ssvm.alpha, 1));
  });
});

describe('sharing is what the shared norm rewards', () => {
  const graph = graphOf(THING_EDGES);
  const norms = (name: keyof typeof MATRICES) => {
    const { shared, structured_shared, frobenius, trace } = normsOf(graph, MATRICES[name]);
    return [shared, structured_shared, frobenius, trace];
  };

  test('Table 1', () => {
    expect(norms('full')).toEqual(near([2, 2, 4, 4], 2));
    expect(norms('disjoint')).toEqual(near([4, 4, 4, 8], 2));
    expect(norms('scaled').toSpliced(1, 1)).toEqual(near([2, 2.5, 2.5], 2));
  });

  test('A × V is U at any share, and at a half V is as small as the structured norm', () => {
    const sizes = [0, 0.25, 0.5, 0.75].map((share) => {
      const { a, v } = factorsOf(graph, TO_FACTOR, share);
      const product = a.map((row) => [0, 1].map((at) => sum(row, (entry, n) => entry * v[n][at])));
      expect(product).toEqual(TO_FACTOR.map((row) => near(row)));
      expect(a.map(squares)).toEqual(near([1, 1, 1, 1]));
      return Math.hypot(...v.flat());
    });
    const { frobenius, structured_shared } = normsOf(graph, TO_FACTOR);
    expect([sizes[0], sizes[2], min(sizes)]).toEqual(
      near([frobenius, structured_shared, Math.sqrt(32)], 3),
    );
  });

  test.each(Object.keys(MATRICES))('Theorem 2 holds for the pattern %s', (name) => {
    const [shared, structured, frobenius, trace] = norms(name);
    const chain = [trace / 2, shared, structured, frobenius];
    chain.slice(1).forEach((norm, place) => expect(norm).toBeGreaterThan(chain[place] - 1e-4));
  });

  test('only the structured norm tells siblings from cousins', () => {
    const [siblings, cousins] = [norms('siblings'), norms('cousins')];
    expect(cousins[1]).toBeGreaterThan(siblings[1] + 0.5);
    expect(cousins.toSpliced(1, 1)).toEqual(near(siblings.toSpliced(1, 1), 2));
  });
});

describe('many parents and many labels each need a relaxation', () => {
  test('T frees the parents, and only leaves with two of them use it', () => {
    const [tight, loose, free] = [1, 1.5, 3].map((budget) => train(scenes.dagScene(), { budget }));
    const least = ({ columns }) => min<number>(columns[0].alpha.slice(1));
    expect(least(loose)).toBeGreaterThan(least(tight) + 0.1);
    const parents = loose.dataset.taxonomy.leaves.map((leaf) => loose.graph.parents[leaf].length);
    expect(loose.columns[0].path_sums).toEqual(
      near(
        parents.map((count) => (count > 1 ? 1.5 : 1)),
        3,
      ),
    );
    expect(free.columns[0].path_sums).toEqual(
      near(
        parents.map((count) => count + 1),
        3,
      ),
    );
  });

  test('the relaxation takes thirds when no leaf pays its way, and never earns less', () => {
    const graph = graphOf(RING_EDGES);
    const { whole, relaxed } = searches(graph, 0.4, PARENT_REWARD);
    expect(sum(graph.leaves, (leaf) => whole.membership[leaf])).toBe(1);
    expect(relaxed.membership.slice(1)).toEqual(near(Array(6).fill(1 / 3)));
    for (let reward = 0; reward <= 2; reward += 0.25) {
      const found = searches(graph, reward, PARENT_REWARD);
      const lead = found.relaxed.value - found.whole.value;
      if (reward < 1) expect(lead).toBeGreaterThan(0.1);
      else expect(lead).toBeCloseTo(0, 6);
    }
  });
});

test('both solvers close in on one optimum, and SGD takes longer', () => {
  const [{ history, sgd_history, certificate }] = train(scenes.trainingScene()).columns;
  const both = [...history, ...sgd_history];
  expect(max(both, ({ dual }) => dual)).toBeLessThanOrEqual(min(both, ({ primal }) => primal));
  expect(history.length).toBeGreaterThan(2);
  expect(sgd_history.at(-1).passes).toBeGreaterThan(5 * certificate.passes);
});

test.each([
  [[-1, 2], 'neither confirm nor rule out'],
  [[0.5, 2], 'agrees with'],
  [[-1, 0.5], 'at odds with'],
])('the interval %j is read against a published 0.8', (interval, words) => {
  expect(againstPaper({ interval, paper: 0.8 })).toContain(words);
});

describe('it helps on a lopsided tree, but not everywhere', () => {
  test('normalizing is the largest step, and SSVM’s is not clear', () => {
    const summary = runStudy('table3', ['flat', 'hsvm', 'nhsvm', 'ssvm']);
    const normalizing = leadIn(summary, 'nhsvm', 'hsvm').mean;
    expect(normalizing).toBeGreaterThan(0.02);
    expect(leadIn(summary, 'hsvm', 'flat').mean).toBeLessThan(normalizing / 2);
    expect(leadIn(summary, 'nhsvm', 'flat').mean).toBeGreaterThan(0.02);
    expect(leadIn(summary, 'ssvm', 'nhsvm').interval[0]).toBeLessThan(0);

    const [without, having] = [summary, runStudy('table3', ['hsvm'], true)].map(
      ({ cells }) => cells.find(({ series }) => series === 'hsvm').mean,
    );
    expect(having, 'an intercept mends much of it').toBeGreaterThan(without + 0.02);
  });

  test('on the airports’ even tree, NHSVM stays near HSVM', () => {
    const airports = train(scenes.airportScene());
    expect(new Set(airports.columns[1].path_sums)).toEqual(new Set([3]));
    expect(new Set(airports.columns[2].alpha.slice(1).map((alpha) => alpha.toFixed(3)))).toEqual(
      new Set(['0.333']),
    );
    const { columns } = train(tuned(scenes.airportScene()));
    expect(Math.abs(columns[2].accuracy - columns[1].accuracy)).toBeLessThan(0.03);
  });
});
