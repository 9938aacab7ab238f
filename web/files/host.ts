// Everything that the page can call in a files worker. Files arrive as blobs, which cost no copy.
import { strToU8, zipSync } from 'fflate';
import * as wasm from '../../generated/wasm-files/nhsvm_wasm_files.js';
import type { Correction, ExportedFile } from '../engine';

export type FileRole = 'data' | 'taxonomy' | 'test' | 'names';
export type Reading = Pick<wasm.ImportRequest, 'options' | 'settings'>;
/** Imported data reaches the page as a blob, which it can pass on and store without a copy. */
export type Read = Omit<wasm.ImportResult, 'bytes'> & { bytes?: Blob };
type Opened = Omit<wasm.OpenedScene, 'data'> & { data?: Blob };

const blobOf = (bytes?: Uint8Array): Blob | undefined => bytes && new Blob([bytes as BlobPart]);

/** Enough to tell a saved model or scene, which may be larger than other files. */
const START_BYTES = 256;

let model: wasm.SavedModel | undefined;

/** Checks the size first, so that a file that is too large never takes memory. */
async function load(file: File): Promise<wasm.LoadedFile> {
  const start = await bytesOf(file.slice(0, START_BYTES), file.name);
  const problem = wasm.check_size(file.name, start, file.size);
  if (problem) throw new Error(problem.message);
  return { name: file.name, bytes: await bytesOf(file, file.name) };
}

async function bytesOf(blob: Blob, name: string): Promise<Uint8Array> {
  const buffer = await blob.arrayBuffer().catch(() => {
    throw new Error(
      `${name}: it cannot be opened; it may be a folder, or have changed since it was chosen`,
    );
  });
  return new Uint8Array(buffer);
}

function opened(): wasm.SavedModel {
  if (!model) throw new Error('No model is open.');
  return model;
}

export const host = {
  start(module: WebAssembly.Module): void {
    wasm.initSync({ module });
  },

  async classify(file: File): Promise<wasm.FileKind> {
    return wasm.classify(await load(file));
  },

  async lacksLabels(file: File, inputs: string[], labels: string[]): Promise<boolean> {
    return wasm.lacks_labels(await load(file), inputs, labels);
  },

  async read(files: Partial<Record<FileRole, File>>, reading: Reading): Promise<Read> {
    const [data, taxonomy, test, names] = await Promise.all(
      [files.data, files.taxonomy, files.test, files.names].map(async (file) => file && load(file)),
    );
    const result = wasm.read_files({ data, taxonomy, test, names, ...reading });
    return { ...result, bytes: blobOf(result.bytes) };
  },

  async openScene(file: File): Promise<Opened> {
    const opened = wasm.open_scene(await load(file));
    if ('message' in opened) throw new Error(opened.message);
    return { ...opened, data: blobOf(opened.data) };
  },

  async openModel(file: File): Promise<wasm.ModelSummary> {
    const loaded = await load(file);
    model?.free();
    model = undefined;
    model = new wasm.SavedModel(loaded);
    return model.summary();
  },

  predictTyped(values: string[]): wasm.TypedAnswer {
    return opened().predict_typed(values);
  },

  async predictFile(file: File, options: Reading['options']): Promise<wasm.Applied | wasm.Problem> {
    const loaded = await load(file);
    return opened().predict_file(loaded, options);
  },

  answer(minAccuracy: number | undefined, corrections: Correction[]): wasm.Coverage | undefined {
    opened().correct(corrections);
    return opened().answer(minAccuracy);
  },

  order: (): Uint32Array => opened().order(),
  predictedRows: (rows: Uint32Array): wasm.PredictedRow[] => opened().rows(rows),
  newRow: (row: number): wasm.NewRow => opened().new_row(row),
  labelledFile: (): string => opened().csv(),

  figure: wasm.draw_figure,

  balance: wasm.balance,

  nodeTable: wasm.node_table,

  async sceneFile(scene: string, data: Blob | undefined): Promise<Blob> {
    const bytes = data && new Uint8Array(await data.arrayBuffer());
    return new Blob([wasm.scene_file(scene, bytes)], { type: 'application/json' });
  },

  zip(files: ExportedFile[]): Blob {
    const archive = zipSync(
      Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])),
    );
    return new Blob([archive as BlobPart], { type: 'application/zip' });
  },
};

export type Host = typeof host;
