// The import view without a browser: its own state and readers, with a call in place of the worker.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import type { Scene } from '../../web/engine';
import { FilesWorker } from '../../web/files';
import { host } from '../../web/files/host';
import { Importer, type Arrival } from '../../web/upload/importer.svelte';
import { add_upload } from '../engine/wasm';

host.start(new WebAssembly.Module(readFileSync('generated/wasm-files/nhsvm_wasm_files_bg.wasm')));
vi.spyOn(FilesWorker.prototype, 'call').mockImplementation(async (use) => use(host));

export { host };

export const fileAt = (file: string): File => new File([readFileSync(file)], path.basename(file));

/** Drops files on a new import view. `arrival` is the scene that they give, if they give one. */
export async function drop(...files: File[]): Promise<{ importer: Importer; arrival?: Arrival }> {
  let opened: Arrival | undefined;
  const importer = new Importer((arrival) => (opened = arrival));
  await importer.add(files);
  await vi.waitUntil(() => !importer.busy, { interval: 5, timeout: 30_000 });
  return { importer, arrival: opened ?? importer.arrival };
}

/** Hands an arrival's data to the WebAssembly that trains, and returns its scene. */
export async function accept({ scene, upload }: Arrival): Promise<Scene> {
  add_upload(upload.key, new Uint8Array(await upload.bytes.arrayBuffer()));
  return scene;
}
