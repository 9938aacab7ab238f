// A link's query is the scene flattened to dotted keys, so that it can be read and typed:
//   source.kind=chain&source.length=3&settings.lambda=10&v=1
// Long lists are compressed. The version comes last, which exposes a link that was cut short.
import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';

const VERSION = 1;
const PACKED = '~';
const LONGEST_PLAIN = 120;
const LARGEST_UNPACKED = 4 << 20;

type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function pack(json: string): string {
  const base64 = btoa(strFromU8(zlibSync(strToU8(json), { level: 9 }), true));
  return PACKED + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(text: string): unknown {
  const packed = strToU8(atob(text.slice(1).replaceAll('-', '+').replaceAll('_', '/')), true);
  const bytes = unzlibSync(packed, { out: new Uint8Array(LARGEST_UNPACKED) });
  // fflate writes zlib's closing checksum but does not check it.
  const checksum = (stream: Uint8Array): string => stream.slice(-4).join();
  if (checksum(zlibSync(bytes, { level: 0 })) !== checksum(packed)) throw new Error('checksum');
  return JSON.parse(strFromU8(bytes));
}

function writeValue(value: unknown): string {
  const isWord = typeof value === 'string' && /^(?!true$|false$|null$)[a-z][\w:.-]*$/i.test(value);
  if (isWord) return value;
  const json = JSON.stringify(value);
  return json.length > LONGEST_PLAIN ? pack(json) : encodeURIComponent(json);
}

function readValue(key: string, text: string): unknown {
  try {
    if (text.startsWith(PACKED)) return unpack(text);
    return /^(?!true$|false$|null$)[a-z]/i.test(text) ? text : JSON.parse(text);
  } catch {
    throw new Error(`Its “${key}” part cannot be read.`);
  }
}

function flatten(fields: Fields, prefix: string): string[] {
  return Object.entries(fields).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return isFields(value)
      ? flatten(value, `${prefix}${key}.`)
      : [`${prefix}${key}=${writeValue(value)}`];
  });
}

export function writeQuery(scene: object): string {
  return [...flatten({ ...scene, version: undefined }, ''), `v=${VERSION}`].join('&');
}

/** The fields that a query holds, still to be validated as a scene. Throws if it is damaged. */
export function readQuery(query: string): Fields {
  const parameters = new URLSearchParams(query);
  const version = Number(parameters.get('v'));
  if (version > VERSION) throw new Error('It was made by a newer version of NHSVM Explorer.');
  if (version !== VERSION) throw new Error('Its end is missing, so it may have been cut short.');
  parameters.delete('v');

  const scene: Fields = { version };
  for (const [key, text] of parameters) {
    const path = key.split('.');
    if (!path.every((name) => /^[a-z][a-z_]*$/.test(name))) {
      throw new Error(`“${key}” is not a setting.`);
    }
    let holder = scene;
    for (const name of path.slice(0, -1)) {
      const inner = holder[name];
      holder = holder[name] = isFields(inner) ? inner : {};
    }
    holder[path[path.length - 1]] = readValue(key, text);
  }
  return scene;
}
