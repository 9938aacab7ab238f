// The library's form of the data that `train` is given, whether read from files or held in memory.
import { toColumns } from './columns.js';
import { refusal } from './refusal.js';
import type { Data, Rows, TrainOptions } from './types.js';
import * as wasm from './wasm.js';

/** Each is freed when its description is collected. */
export const contents = new WeakMap<Data, wasm.Data>();

export function contentsOf(data: Data): wasm.Data {
  const read = contents.get(data);
  if (!read) throw refusal('setting', 'The option `data` takes what `readData` resolves to.');
  return read;
}

/** The caller frees it. */
export function inMemory(options: TrainOptions<Rows>, settings: object): wasm.Data {
  const { taxonomy, rows, columns, labels } = options;
  if (!Array.isArray(labels)) {
    throw refusal('rows', 'The labels must be an array, with one entry for each row.');
  }
  const sets = labels.map((label) => [label].flat());
  return wasm.Data.in_memory(taxonomy, toColumns(rows, columns, true), sets, settings);
}
