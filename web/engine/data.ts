// The data that scenes name but do not hold. It is kept here so that any worker can be given it.
import airports from '../../generated/tables/airports.json?url';
import emoji from '../../generated/tables/emoji.json?url';
import type { Source } from '../../generated/wasm/nhsvm_wasm.js';
import { download } from './download';

/** Enough to undo past a few imports. */
const UPLOADS_KEPT = 4;

/** A worker holds one parcel for each slot. Blobs cross to workers without being copied. */
export interface Parcel {
  slot: 'airports' | 'emoji' | 'upload';
  key: string;
  content: Blob;
}

const uploads = new Map<string, Parcel>();
const tables = new Map<string, Parcel>();

/** Makes imported data available to scenes whose source has this key. */
export function setUpload(key: string, content: Blob): void {
  uploads.delete(key);
  uploads.set(key, { slot: 'upload', key, content });
  [...uploads.keys()].slice(0, -UPLOADS_KEPT).forEach((old) => uploads.delete(old));
}

/** What a worker must be given before it can show `source`. */
export async function parcelFor(source: Source): Promise<Parcel | undefined> {
  if ('key' in source) return uploads.get(source.key);
  if (source.kind !== 'airports' && source.kind !== 'emoji') return undefined;
  const slot = source.kind;
  if (!tables.has(slot)) {
    const response = await download({ airports, emoji }[slot]);
    tables.set(slot, { slot, key: slot, content: await response.blob() });
  }
  return tables.get(slot);
}
