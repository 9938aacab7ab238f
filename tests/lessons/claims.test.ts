// Each lesson's claim, and the answer to its question, checked on the lesson's own scene.
import { max, min, sum } from 'd3-array';
import { describe, expect, test, vi } from 'vitest';
import { MATRICES, PARENT_REWARD, RING_EDGES, THING_EDGES } from '../../web/lessons/examples';
import * as scenes from '../../web/lessons/scenes';
import { isUnconfirmed, leadIn } from '../../web/lessons/studies';
import { algorithmOne, graphOf, normsOf, rivalsOf, searches } from '../../web/lessons/workings';
import { movedArea, runStudy, train, tuned } from './train';

// Three of these tests tune many models, which takes minutes on a busy machine.
vi.setConfig({ testTimeout: 600_000 });

const near = (values: number[], digits = 4) => values.map((value) => expect.closeTo(value, digits));
const squares = (values: number[]) => sum(values, (value) => value ** 2);

describe('1. a label’s score is a sum along its path', () => {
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

  test('siblings tie where their own nodes do', () => {
    const { from, to } = columns[0].borders.find(({ depth }) => depth > 1);
    const { node_scores, predicted } = read((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    const [one, other] = graph.children[graph.parents[predicted.leaves[0]][0]];
    expect(node_scores[one]).toBeCloseTo(node_scores[other], 3);
  });
});

describe('2. redundant nodes change HSVM’s answer', () => {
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

  test.each([6, 12])('%i of them move HSVM, for the worse, and not NHSVM', (length) => {
    const [plain, padded] = [0, length].map((nodes) => train(scenes.chainScene(nodes)));
    expect(movedArea(padded, plain, 0)).toBeGreaterThan(0.1);
    expect(padded.columns[0].accuracy).toBeLessThan(plain.columns[0].accuracy - 0.03);
    expect(movedArea(padded, plain, 1)).toBeLessThan(0.002);
  });
});

describe('3. every path has the same budget', () => {
  const under = (alpha) => train(scenes.budgetScene(), { alpha });

  test.each(['rho:1.1', 'rho:3', 'maxmin'])('under %s, but not in HSVM', (rule) => {
    const [hsvm, nhsvm] = under(rule).columns;
    expect(hsvm.path_sums).toEqual([1, 2, 3, 4, 4]);
    expect(nhsvm.path_sums).toEqual(near([1, 1, 1, 1, 1], 9));
  });

  test('ρ near 1 gives it to the top nodes, and max-min starves no node', () => {
    const { graph, columns } = under('rho:1.1');
    for (const top of graph.children[0]) expect(columns[1].alpha[top]).toBeGreaterThan(0.99);
    const least = (rule) => min(under(rule).columns[1].alpha.slice(1));
    expect(least('maxmin')).toBeGreaterThan(least('rho:4'));
  });
});

describe('4. margins should grow like distances', () => {
  const { job, dataset, graph, columns } = train(
    scenes.marginScene('hamming', 'root-hamming', 'normalized', 'unit'),
  );
  const rivals = (column: number, truth = graph.leaves.at(-1)) =>
    rivalsOf(graph, truth, columns[column].margin, columns[column].alpha);
  const ratios = (column: number) => rivals(column).map(({ lead, distance }) => lead / distance);

  test('Hamming outgrows the distance, and the other three keep step', () => {
    expect(ratios(0)).toEqual(near([2, 3, 4, 5, 6].map(Math.sqrt)));
    for (const column of [1, 2, 3]) expect(ratios(column)).toEqual(near([1, 1, 1, 1, 1]));
  });

  test.each([0, 1, 2, 3])('column %i trains with the margins that are shown', (column) => {
    for (const key of dataset.train.keys.slice(0, 20)) {
      const { truth, violator, required_margin } = job.score(column, {
        kind: 'row',
        set: 'train',
        key,
      });
      const rival = rivals(column, truth.leaves[0]).find(({ leaf }) => leaf === violator.leaves[0]);
      expect(rival.lead).toBeCloseTo(required_margin, 4);
    }
  });

  test('but α does more of the work, and only with ρ = 2', () => {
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
    expect(isUnconfirmed(leadIn(summary, 'ones normalized', 'ones hamming'))).toBe(true);
    expect(both).toBeGreaterThan(maxmin + 0.01);
  });
});

describe('5. the shape stops mattering once duplicates merge', () => {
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

  test.each(['rho:1.5', 'rho:2', 'rho:4'])('merging is exact under %s', (alpha) => {
    const [one, other] = pair({ alpha, merge_duplicates: true });
    expect(movedArea(other, one, 0)).toBeLessThan(0.002);
    expect(other.columns[0].certificate.primal).toBeCloseTo(one.columns[0].certificate.primal, 3);
  });
});

describe('6. SSVM learns the budget', () => {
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

describe('7. sharing is what the shared norm rewards', () => {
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

  test('only the structured norm tells siblings from cousins', () => {
    const [siblings, cousins] = [norms('siblings'), norms('cousins')];
    expect(cousins[1]).toBeGreaterThan(siblings[1] + 0.5);
    expect(cousins.toSpliced(1, 1)).toEqual(near(siblings.toSpliced(1, 1), 2));
  });
});

describe('8. many parents and many labels each need a relaxation', () => {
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

describe('9. it helps on a lopsided tree, but not everywhere', () => {
  test('normalizing is the largest step, and SSVM’s is not clear', () => {
    const summary = runStudy('table3', ['flat', 'hsvm', 'nhsvm', 'ssvm']);
    const normalizing = leadIn(summary, 'nhsvm', 'hsvm').mean;
    expect(normalizing).toBeGreaterThan(0.02);
    expect(leadIn(summary, 'hsvm', 'flat').mean).toBeLessThan(normalizing / 2);
    expect(leadIn(summary, 'nhsvm', 'flat').mean).toBeGreaterThan(0.02);
    expect(isUnconfirmed(leadIn(summary, 'ssvm', 'nhsvm'))).toBe(true);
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
