// From files that have been read to a scene that is ready to be shown.
import { defaultScene, readScene, type Scene } from '../engine';
import type { FilesWorker, Read } from '../files';
import { reason } from '../state/messages.svelte';
import type { Upload } from '../state/session.svelte';
import type { Originals } from './originals';

export interface Arrival {
  scene: Scene;
  upload?: Upload;
  originals?: Originals;
}

/** Gives the data a key of its own, so that it cannot be mistaken for an earlier import's. */
function withData(scene: Scene, name: string, bytes: Blob): Arrival {
  const key = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return {
    scene: { ...scene, source: Object.assign(scene.source, { key, name }) },
    upload: { key, name, bytes },
  };
}

/** Undefined if the files could not be read. */
export function arrivalOf({ report, bytes }: Read, originals: Originals): Arrival | undefined {
  const main = originals.fileSet.data ?? originals.fileSet.taxonomy;
  const scene = defaultScene('upload');
  // As in the command, so that both give a file the same figures.
  [scene.seed, scene.settings.lambda, scene.settings.join_copies] = [0, 0.1, true];
  // Scenes that were stored without this keep the sets with the highest score.
  if (report.data?.multi_label) scene.settings.size_sets = true;
  return main && bytes && { ...withData(scene, main.name, bytes), originals };
}

export async function openSceneFile(worker: FilesWorker, file: File): Promise<Arrival> {
  const opened = await worker.call((host) => host.openScene(file));
  let scene: Scene;
  try {
    scene = readScene(JSON.parse(opened.scene));
  } catch (error) {
    throw new Error(`${file.name}: ${reason(error)}`, { cause: error });
  }
  if (!('key' in scene.source)) return { scene };
  if (!opened.data) throw new Error(`${file.name}: the scene file lacks the data that it shows`);
  return withData(scene, scene.source.name, opened.data);
}
