// Options and files, checked on their way to the library.
import { refusal } from './refusal.js';
import type { FileContents } from './types.js';

/** Options that take several values, for which one is enough too. */
const LISTS = [
  'label',
  'feature',
  'category',
  'text',
  'group',
  'ignore',
  'missing',
  'column',
  'keep',
];

/** The options that are set. A misspelled one would silently leave a default in force. */
export function checked(options: object, known: readonly string[]): object {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const unknown = given.find(([name]) => !known.includes(name));
  if (unknown) {
    throw refusal(
      'setting',
      `There is no option "${unknown[0]}" here. The options are ${known.join(', ')}.`,
    );
  }
  return Object.fromEntries(
    given.map(([name, value]) => [name, LISTS.includes(name) ? [value].flat().map(String) : value]),
  );
}

export function toBytes(file: FileContents): Uint8Array {
  if (typeof file === 'string') return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file))
    return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  throw refusal('setting', 'A file must be given as its text or its bytes.');
}
