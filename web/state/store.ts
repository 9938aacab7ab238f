import { createStore, getMany, setMany, type UseStore } from 'idb-keyval';
import type { Scene } from '../engine';
import type { Upload } from './session.svelte';

let database: UseStore | undefined;
const store = (): UseStore => (database ??= createStore('nhsvm-explorer', 'last'));

/** The scene of the last visit, unvalidated, and the uploaded data that it needs. */
export async function recall(): Promise<{ scene: unknown; upload: Upload | undefined }> {
  const [scene, upload] = await getMany<unknown>(['scene', 'upload'], store());
  return { scene, upload: upload as Upload | undefined };
}

/** One transaction: a store that is full keeps the earlier scene and its data whole. */
export async function remember(scene: Scene, upload: Upload | undefined): Promise<void> {
  const [storedKey] = await getMany<unknown>(['upload_key'], store());
  const entries: [string, unknown][] = [];
  // The large value goes first, so that nothing else is queued if it is refused outright.
  if (storedKey !== upload?.key) entries.push(['upload', upload], ['upload_key', upload?.key]);
  await setMany([...entries, ['scene', scene]], store());
}
