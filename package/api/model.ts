import { toColumns } from './columns.js';
import { checked, toBytes } from './options.js';
import type { Model } from './types.js';
import { asking_options, reading_options, type Classifier } from './wasm.js';

/** The classifier's memory is freed when the model is collected. */
export function modelOf(classifier: Classifier): Model {
  const facts = classifier.facts();
  // A copy, so that a caller who sorts the model's own list cannot reorder its columns.
  const [names, leaves, nodes] = [[...facts.columns], facts.leaves.length, facts.nodes.length];
  return {
    ...facts,
    predict: (rows) => classifier.predict(toColumns(rows, names, false)),
    knows: (rows) => classifier.knows(toColumns(rows, names, false)),
    predictFile: (file, options = {}) =>
      classifier.predict_file(
        toBytes(file),
        checked(options, [...reading_options(), ...asking_options()]),
      ),
    answer(rows, options = {}) {
      const asked = checked(options, asking_options());
      return classifier.answer(toColumns(rows, names, false), asked);
    },
    probabilities: (rows) => inRows(classifier.probabilities(toColumns(rows, names, false)), nodes),
    scores: (rows) => inRows(classifier.scores(toColumns(rows, names, false)), leaves),
    features: () => classifier.features(),
    weights: (node) => classifier.weights(String(node)),
    save: ({ exact = false } = {}) => classifier.save(exact),
  };
}

function inRows(all: Float64Array, width: number): Float64Array[] {
  return Array.from({ length: all.length / width }, (_, row) =>
    all.subarray(row * width, (row + 1) * width),
  );
}
