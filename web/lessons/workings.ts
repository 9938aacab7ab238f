// The engine's answers to questions that need no training, asked on the page's own thread.
import { sum } from 'd3-array';
import { Graph as Taxonomy } from '../../generated/wasm/nhsvm_wasm.js';
import type { AlphaTrace, Margin, Norms, Relaxed, Predictions } from '../engine';
import { Graph, ROOT } from '../state/graph';

export type Edges = [parent: string, child: string][];

/** Edges listed child by child give the engine's nodes the numbers that they have here. */
function ask<Answer>({ ids, parents }: Graph, question: (of: Taxonomy) => Answer): Answer {
  const edges = parents.flatMap((above, node): Edges => above.map((up) => [ids[up], ids[node]]));
  return withTaxonomy(edges, question);
}

function withTaxonomy<Answer>(edges: Edges, question: (of: Taxonomy) => Answer): Answer {
  const taxonomy = new Taxonomy(edges);
  try {
    return question(taxonomy);
  } finally {
    taxonomy.free();
  }
}

export function graphOf(edges: Edges): Graph {
  return new Graph(withTaxonomy(edges, (taxonomy) => taxonomy.describe()));
}

export interface Rival {
  leaf: number;
  /** Between its label and the true one, in the model's own features. */
  distance: number;
  /** How much the true label must beat it by. */
  margin: number;
}

/** Every leaf but `truth`, nearest first. */
export function rivalsOf(graph: Graph, truth: number, margin: Margin, alpha: number[]): Rival[] {
  return ask(graph, (taxonomy) => {
    const margins = taxonomy.required_leads(margin, alpha, truth);
    const distances = taxonomy.required_leads('normalized', alpha, truth);
    return taxonomy
      .describe()
      .leaves.map((leaf, rank) => ({ leaf, distance: distances[rank], margin: margins[rank] }))
      .filter(({ leaf }) => leaf !== truth)
      .reverse();
  });
}

/** Algorithm 1 on a trained model, with its input: each node's ‖U‖. */
export function algorithmOne(
  graph: Graph,
  alpha: number[],
  weightNorms: number[],
): AlphaTrace & { lengths: number[] } {
  const lengths = weightNorms.map((norm, node) => Math.sqrt(alpha[node]) * norm);
  return { ...ask(graph, (taxonomy) => taxonomy.algorithm_one(lengths)), lengths };
}

export function normsOf(graph: Graph, rows: number[][]): Norms {
  return ask(graph, (taxonomy) => taxonomy.matrix_norms(rows));
}

/**
 * The cheapest V with AV = `rows`, on a tree of two levels whose parents have the weight `share`.
 * Both matrices leave out the root.
 */
export function factorsOf(
  graph: Graph,
  rows: number[][],
  share: number,
): { nodes: number[]; a: number[][]; v: number[][] } {
  const nodes = graph.order.slice(1);
  const entry = (node: number): number => Math.sqrt(graph.isLeaf(node) ? 1 - share : share);
  const rowOf = (leaf: number): number[] => rows[graph.leaves.indexOf(leaf)];
  const ofParent = (parent: number): number[] => {
    const below = graph.children[parent].map(rowOf);
    const scale = entry(parent) / (1 + (below.length - 1) * share);
    return rows[0].map((_, feature) => scale * sum(below, (row) => row[feature]));
  };
  const ofLeaf = (leaf: number): number[] => {
    const [parent] = graph.parents[leaf];
    const shared = ofParent(parent);
    return rowOf(leaf).map(
      (value, feature) => (value - entry(parent) * shared[feature]) / entry(leaf),
    );
  };
  return {
    nodes,
    a: graph.leaves.map((leaf) =>
      nodes.map((node) => (graph.pathTo(leaf).includes(node) ? entry(node) : 0)),
    ),
    v: nodes.map((node) => (graph.isLeaf(node) ? ofLeaf(node) : ofParent(node))),
  };
}

/** The best label set and the optimum of its relaxation, where all leaves have one reward. */
export function searches(
  graph: Graph,
  leafReward: number,
  innerReward: number,
): { rewards: number[]; whole: Relaxed; relaxed: Relaxed } {
  const rewards = graph.ids.map((_, node) =>
    node === ROOT ? 0 : graph.isLeaf(node) ? leafReward : innerReward,
  );
  return ask(graph, (taxonomy) => {
    const { leaves, score } = taxonomy.best_label_set(rewards);
    const chosen = graph.above(leaves);
    const membership = rewards.map((_, node) => Number(chosen.includes(node)));
    const relaxed = taxonomy.relaxed_label_set(rewards);
    return { rewards, whole: { membership, value: score }, relaxed };
  });
}

/** Predictions made on one taxonomy, in the numbering of another that has the same leaves. */
export function renumbered(
  { regions, test }: Predictions,
  from: Pick<Graph, 'ids'>,
  to: Pick<Graph, 'ids'>,
): Predictions {
  const moved = (leaves: number[]): number[] =>
    leaves.map((leaf) => to.ids.indexOf(from.ids[leaf]));
  return {
    regions: regions.map((region) => ({ ...region, leaves: moved(region.leaves) })),
    test: test.map(moved),
  };
}
