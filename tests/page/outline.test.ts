import { expect, test } from 'vitest';
import { outlineLines } from '../../web/assessment/outline';
import { shownColumns } from '../../web/assessment/rowColumns';
import { Graph } from '../../web/state/graph';

/** Layers of two nodes, each under both nodes of the layer above: 2^layers ways down. */
function ladder(layers: number) {
  const ids = Array.from({ length: 2 * layers + 1 }, (_, node) => `n${node}`);
  const parents = ids.map((_, node) => {
    const first = node - 2 - ((node + 1) % 2);
    return node === 0 ? [] : first < 1 ? [0] : [first, first + 1];
  });
  const children = ids.map((_, node) =>
    [...ids.keys()].filter((other) => parents[other].includes(node)),
  );
  return new Graph({ ids, names: ids, parents, children });
}

test('an open DAG has a line for each edge, not for each way down', () => {
  const graph = ladder(40);
  const lines = outlineLines(graph, new Set(graph.order), () => 0);
  expect(lines).toHaveLength(graph.parents.flat().length);
  expect(lines.filter(({ isOpen }) => isOpen)).toHaveLength(78);
});

test('siblings are ranked, and closed branches stay closed', () => {
  const lines = outlineLines(ladder(2), new Set([1]), (node) => -node);
  expect(lines.map(({ node, level }) => [node, level])).toEqual([
    [2, 0],
    [1, 0],
    [4, 1],
    [3, 1],
  ]);
});

test('a line of the table makes room for prose', () => {
  const cells = ['1', '2', '3', 'a sentence that goes on for some time', '5', '6'];
  expect(shownColumns([cells]).map(({ index }) => index)).toEqual([0, 3]);
});
