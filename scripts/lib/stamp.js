// Skips a build step whose inputs have not changed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './process.js';

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string[]} inputs files and folders, from the repository's root
 * @property {string[]} outputs likewise
 * @property {string} [variant] a setting that changes the outputs
 */

/**
 * @param {Step} step
 * @param {() => void | Promise<void>} build
 */
export async function unlessUnchanged({ name, inputs, outputs, variant = '' }, build) {
  const hash = createHash('sha256').update(variant);
  for (const file of inputs.flatMap(filesUnder)) {
    hash.update(file).update(readFileSync(path.join(root, file)));
  }
  const digest = hash.digest('hex');
  const stamp = path.join(root, 'generated/stamps', name);
  const built = [stamp, ...outputs].every((file) => existsSync(path.resolve(root, file)));
  if (built && readFileSync(stamp, 'utf8') === digest) return;

  console.log(`Building the ${name}`);
  rmSync(stamp, { force: true });
  await build();
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

/**
 * @param {string} entry
 * @returns {string[]}
 */
function filesUnder(entry) {
  const full = path.join(root, entry);
  if (!statSync(full).isDirectory()) return [entry];
  return readdirSync(full)
    .sort()
    .flatMap((child) => filesUnder(path.join(entry, child)));
}
