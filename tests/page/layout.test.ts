import { describe, expect, test } from 'vitest';
import { overlap } from '../../web/views/labels';
import { dagLayout } from '../../web/views/taxonomy/dagLayout';
import { capacityOf, diagramOf } from '../../web/views/taxonomy/diagram';
import { excerptOf } from '../../web/views/taxonomy/excerpt';
import { cellsOf, stacksOf } from '../../web/views/taxonomy/icicle';
import { hasSharedChild, treeLayout } from '../../web/views/taxonomy/layout';
import { labelsOf } from '../../web/views/taxonomy/nodeLabels';
import { full, graphOf, oneSided, randomGraph } from './graphs';

const ends = (excerpt) =>
  [...excerpt.children].filter(([, below]) => below.length === 0).map(([node]) => node);
const measure = (text) => 6 * text.length;

describe('an excerpt', () => {
  test('is the whole taxonomy when that fits', () => {
    expect(excerptOf(full(2, 3), 0, { across: 8, down: 3 }).children.size).toBe(15);
  });

  test('keeps within its capacity, across and down', () => {
    expect(ends(excerptOf(full(4, 5), 0, { across: 16, down: 9 }))).toHaveLength(16);
    expect(ends(excerptOf(oneSided(100), 0, { across: 99, down: 5 }))).toHaveLength(6);
  });

  test('reaches a wanted node, even among more siblings than fit', () => {
    const deep = full(3, 4);
    const wanted = new Set(deep.pathTo(120));
    expect(ends(excerptOf(deep, 0, { across: 9, down: 9 }, wanted))).toContain(120);
    expect(ends(excerptOf(full(500, 1), 0, { across: 9, down: 9 }, new Set([333])))).toContain(333);
  });

  test('leaves a folded node closed', () => {
    const excerpt = excerptOf(full(2, 2), 0, { across: 9, down: 9 }, new Set(), new Set([1]));
    expect(ends(excerpt)).toEqual([1, 5, 6]);
  });
});

test('on random trees and DAGs, links point down and labels neither overlap nor stick out', () => {
  for (let seed = 0; seed < 40; seed++) {
    const graph = randomGraph(seed, 4 + seed * seed, seed % 2 ? 0.15 : 0);
    const size = { width: [165, 255, 540][seed % 3], height: 150 + 5 * seed, numbers: 2 };
    const excerpt = excerptOf(graph, 0, capacityOf(size.width, size.height));
    const layout = hasSharedChild(excerpt) ? dagLayout(excerpt) : treeLayout(excerpt);
    expect(layout.places.size).toBe(excerpt.children.size);
    for (const { route } of layout.links) expect(route[0][1]).toBeLessThan(route.at(-1)[1]);

    const labels = labelsOf(diagramOf(graph, excerpt, layout, size, measure), {
      name: (node) => graph.names[node],
      alpha: () => '0.25',
      norm: () => '1.50',

      measureName: measure,
      measureNumber: measure,
    });
    expect(labels.length).toBeGreaterThan(1);
    labels.forEach(({ box }, index) => {
      expect(Math.min(box.x, box.y)).toBeGreaterThanOrEqual(0);
      expect(box.x + box.width).toBeLessThanOrEqual(size.width);
      expect(box.y + box.height).toBeLessThanOrEqual(size.height);
      expect(labels.slice(0, index).some((other) => overlap(box, other.box))).toBe(false);
    });
  }
});

describe('the icicle', () => {
  const bottoms = (graph, alpha) =>
    cellsOf(stacksOf(graph, 0, 100), alpha)
      .filter(({ node }) => graph.isLeaf(node))
      .map(({ end }) => end);

  test('ends level when paths share a budget, and ragged when every node weighs 1', () => {
    const graph = oneSided(3);
    expect(bottoms(graph, [0, 1, 0.5, 0.5, 0.5])).toEqual([1, 1, 1]);
    expect(bottoms(graph, [0, 1, 1, 1, 1])).toEqual([1, 2, 2]);
  });

  test('spans an inner node over its leaves', () => {
    const cells = cellsOf(stacksOf(oneSided(3), 0, 100), [0, 1, 0.5, 0.5, 0.5]);
    expect(cells.filter(({ node }) => node === 2)).toEqual([
      { node: 2, from: 1, to: 3, start: 0, end: 0.5 },
    ]);
  });

  test('charges a leaf with two parents for both', () => {
    expect(bottoms(graphOf([0, 0, 1, [1, 2], 2]), [0, 0.5, 0.5, 0.5, 0.5, 0.5])).toEqual([
      1, 1.5, 1,
    ]);
  });

  test('samples the leaves where they outnumber the pixels', () => {
    expect(stacksOf(full(4, 6), 0, 120)).toHaveLength(120);
  });
});
