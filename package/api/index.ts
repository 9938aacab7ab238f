// The package's JavaScript API: the explorer's solver, for Node and for bundlers.
import init, { Classifier, FitJob, node_weights } from '../../generated/wasm-api/nhsvm_wasm_api.js';
import url from '../../generated/wasm-api/nhsvm_wasm_api_bg.wasm?inline';
import { WORK, breathe, repeatFor } from '../../web/engine/worker/clock.js';
import { checkRows, toColumns, toText } from './columns.js';
import type {
  Edges,
  Model,
  NodeWeight,
  TrainOptions,
  TrainedModel,
  WeightOptions,
} from './types.js';

export type * from './types.js';

const DEFAULT_BUDGET = 1.5;
const SLICE_MILLISECONDS = 20;

let loading: Promise<unknown> | undefined;

/** The module is part of this file, so that no bundler needs to be told about it. */
function load(): Promise<unknown> {
  return (loading ??= init({ module_or_path: url }));
}

/** Trains one model on all the rows, in short slices that leave the event loop free. */
export async function train(options: TrainOptions): Promise<TrainedModel> {
  const {
    model = 'nhsvm',
    alpha,
    margin,
    lambda = 0.1,
    budget = DEFAULT_BUDGET,
    merge_duplicates = false,
  } = options;
  const { tolerance = 1e-3, solver: method = 'auto', seed = 0, raw = false, signal } = options;
  if (!Array.isArray(options.labels))
    throw new Error('The labels must be an array, with one entry for each row.');
  const request = {
    columns: toColumns(options.rows),
    labels: options.labels.map((label) => [label].flat()),
    raw,
    spec: { model, alpha, margin, lambda, budget, merge_duplicates },
    method,
    tolerance,
    seed,
  };
  await load();
  const job = new FitJob(options.taxonomy, request);
  try {
    do {
      await breathe();
      signal?.throwIfAborted();
    } while (repeatFor(SLICE_MILLISECONDS, () => !job.step(WORK)));
    return { ...modelOf(job.classifier()), ...job.report() };
  } finally {
    job.free();
  }
}

/** Reads the text of a model file saved by the explorer, the `nhsvm` command or `Model.save`. */
export async function loadModel(text: string): Promise<Model> {
  await load();
  if (typeof text !== 'string') throw new Error('A model must be given as the text of its file.');
  return modelOf(new Classifier(text));
}

/** Each node's α, which needs no data. */
export async function nodeWeights(
  taxonomy: Edges,
  options: WeightOptions = {},
): Promise<NodeWeight[]> {
  const { alpha = 'maxmin', budget = DEFAULT_BUDGET, merge_duplicates = false } = options;
  await load();
  return node_weights(taxonomy, alpha, budget, merge_duplicates);
}

/** The classifier's memory is freed when the model is collected. */
function modelOf(classifier: Classifier): Model {
  return {
    columns: classifier.columns(),
    nodes: classifier.nodes(),
    predict(rows) {
      checkRows(rows);
      return rows.map((row) => classifier.predict(Array.from(row, toText)));
    },
    save: () => classifier.save(),
  };
}
