// The browser's IndexedDB. Version 2 of the store has these keys:
//   version       2
//   scene         the scene that any tab showed last
//   upload/KEY    imported data, which scenes name by its key
//   files/KEY     the files that it was read from, and how
//   scene/ID      a scene on an upload
// Version 1 had `scene`, one `upload` and its `upload_key`. The database's own version is still 1,
// since raising it would wait for every tab of the earlier release to close.
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import type { Scene } from '../engine';
import { isFramed } from './framed';
import type { Upload } from './session.svelte';

/** An upload with a scene on it: one tile. */
export interface Kept {
  id: string;
  upload: Upload;
  /** As stored, and so still to be checked. */
  scene: unknown;
}

interface StoredScene {
  id: string;
  key: string;
  scene: unknown;
}

const VERSION = 2;
/** A database that another tab is deleting or upgrading never answers. */
const PATIENCE_MS = 3000;

let database: UseStore | undefined;

/** Runs `work` as one transaction, of which all is written or none. */
function transact<Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  if (isFramed) return Promise.reject(new Error('An embedded explorer has no store.'));
  return new Promise((resolve, reject) => {
    const use = (database ??= createStore('nhsvm-explorer', 'last'));
    const timer = setTimeout(() => reject(new Error('The store is blocked.')), PATIENCE_MS);
    use(mode, async (store) => {
      clearTimeout(timer);
      const written = promisifyRequest(store.transaction);
      const result = work(store).catch((error: unknown) => {
        store.transaction.abort();
        throw error;
      });
      return (await Promise.all([result, written]))[0];
    }).then(resolve, reject);
  });
}

const read = <Value>(store: IDBObjectStore, key: string): Promise<Value | undefined> =>
  promisifyRequest(store.get(key));

const readAll = <Value>(store: IDBObjectStore, kind: string): Promise<Value[]> =>
  promisifyRequest(store.getAll(IDBKeyRange.bound(`${kind}/`, `${kind}/\uffff`)));

/** Ids sort by age. */
export const newId = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

/** The upload of version 1, which a tab of that release may also store at any later time. */
async function earlierUpload(store: IDBObjectStore): Promise<Kept | undefined> {
  const [upload, last] = [await read<Upload>(store, 'upload'), await read<Scene>(store, 'scene')];
  if (!upload) return undefined;
  const { key, name } = upload;
  const isOwn = last && 'key' in last.source && last.source.key === key;
  return {
    id: `0-${key}`,
    upload,
    scene: isOwn ? last : { source: { kind: 'upload', key, name } },
  };
}

async function migrate(store: IDBObjectStore): Promise<void> {
  const earlier = await earlierUpload(store);
  if (!earlier) return;
  await put(store, earlier);
  store.delete('upload');
  store.delete('upload_key');
}

async function put(store: IDBObjectStore, { id, upload, scene }: Kept): Promise<void> {
  const { key } = upload;
  // Writing the data again would copy it, and end the handles that other tabs have to it.
  if (!(await read(store, `upload/${key}`))) store.put(upload, `upload/${key}`);
  store.put({ id, key, scene } satisfies StoredScene, `scene/${id}`);
  store.put(VERSION, 'version');
}

/** The last scene, still to be checked, and all that is kept, oldest first. */
export async function recall(): Promise<{ last: unknown; kept: Kept[] }> {
  const look = async (store: IDBObjectStore) => {
    const uploads = await readAll<Upload>(store, 'upload');
    const kept = (await readAll<StoredScene>(store, 'scene')).flatMap(({ id, key, scene }) =>
      uploads.filter((upload) => upload.key === key).map((upload) => ({ id, upload, scene })),
    );
    return { kept, last: await read(store, 'scene'), earlier: await earlierUpload(store) };
  };
  const { last, kept, earlier } = await transact('readonly', look);
  if (!earlier) return { last, kept };
  return transact('readwrite', migrate).then(
    () => transact('readonly', look),
    // With no room to move it, it is used from where it lies.
    () => ({ last, kept: [earlier, ...kept.filter(({ id }) => id !== earlier.id)] }),
  );
}

export function rememberLast(scene: Scene): Promise<void> {
  return transact('readwrite', async (store) => {
    // An upload of version 1 has its scene here.
    await migrate(store);
    store.put(scene, 'scene');
  });
}

/** Stores what `choose` makes of the scenes that are stored on the upload at this moment. */
export function keep(upload: Upload, choose: (stored: Kept[]) => Kept): Promise<Kept> {
  return transact('readwrite', async (store) => {
    await migrate(store);
    const scenes = (await readAll<StoredScene>(store, 'scene')).filter(
      ({ key }) => key === upload.key,
    );
    const chosen = choose(scenes.map(({ id, scene }) => ({ id, upload, scene })));
    const before = scenes.find(({ id }) => id === chosen.id)?.scene;
    if (JSON.stringify(before) !== JSON.stringify(chosen.scene)) await put(store, chosen);
    return chosen;
  });
}

export function keepFiles(key: string, files: unknown): Promise<void> {
  return transact('readwrite', async (store) => void store.put(files, `files/${key}`));
}

export function recallFiles<Files>(key: string): Promise<Files | undefined> {
  return transact('readonly', (store) => read<Files>(store, `files/${key}`));
}

/** The data goes with the last scene on it. */
export function remove({ id, upload: { key } }: Kept): Promise<void> {
  return transact('readwrite', async (store) => {
    store.delete(`scene/${id}`);
    const scenes = await readAll<StoredScene>(store, 'scene');
    if (scenes.some((other) => other.key === key)) return;
    const isEarlier = (await read(store, 'upload_key')) === key;
    const names = [`upload/${key}`, `files/${key}`, ...(isEarlier ? ['upload', 'upload_key'] : [])];
    for (const name of names) store.delete(name);
  });
}
