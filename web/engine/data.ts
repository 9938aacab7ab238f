// The data that scenes name but do not hold. It is kept here so that any worker can be given it.
import airports from '../../generated/tables/airports.json?url';
import animals from '../../generated/tables/animals.json?url';
import emoji from '../../generated/tables/emoji.json?url';
import type { Source } from '../../generated/wasm/nhsvm_wasm.js';
import { download } from './download';

/** Enough to undo past a few imports. */
const UPLOADS_KEPT = 4;
const TABLE_ADDRESSES = { airports, animals, emoji };

type TableKind = keyof typeof TABLE_ADDRESSES;
const isTable = (kind: string): kind is TableKind => kind in TABLE_ADDRESSES;

/** A worker holds one of each kind. Blobs cross to workers without being copied. */
export interface SourceData {
  kind: TableKind | 'upload';
  key: string;
  content: Blob;
}

const uploads = new Map<string, SourceData>();
const tables = new Map<string, SourceData>();

/** Makes imported data available to scenes whose source has this key. */
export function setUpload(key: string, content: Blob): void {
  uploads.delete(key);
  uploads.set(key, { kind: 'upload', key, content });
  [...uploads.keys()].slice(0, -UPLOADS_KEPT).forEach((old) => uploads.delete(old));
}

/** What a worker must be given before it can show `source`. Only a table's first use has to wait. */
export function dataFor(source: Source): SourceData | Promise<SourceData> | undefined {
  if ('key' in source) return uploads.get(source.key);
  return isTable(source.kind) ? (tables.get(source.kind) ?? fetchTable(source.kind)) : undefined;
}

async function fetchTable(kind: TableKind): Promise<SourceData> {
  const response = await download(TABLE_ADDRESSES[kind]);
  const table = tables.get(kind) ?? { kind, key: kind, content: await response.blob() };
  tables.set(kind, table);
  return table;
}
