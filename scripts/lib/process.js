// Running other programs from the repository's root.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/**
 * Runs a program in the open and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options] `env` adds to the environment
 * @returns {boolean}
 */
export function attempt(program, args, options = {}) {
  const env = { ...process.env, ...options.env };
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  const settings = { cwd: root, shell, ...options, env };
  return spawnSync(program, args, { stdio: 'inherit', ...settings }).status === 0;
}

/**
 * Runs a program and ends this script if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(program, args, options) {
  if (!attempt(program, args, options)) fail(`Failed: ${program} ${args.join(' ')}`);
}

/**
 * Runs a command of an installed npm package, and ends this script if it fails.
 * @param {string[]} command
 */
export function runTool(...command) {
  run('npm', ['exec', '--no', '--', ...command]);
}

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined} what the program printed, if it succeeded
 */
export function output(program, args) {
  const result = spawnSync(program, args, { cwd: root, encoding: 'utf8', maxBuffer: 1 << 26 });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * @param {string[]} names programs on the PATH, or whole paths
 * @returns {string | undefined} the first that exists
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name + suffix)))
    .find((file) => existsSync(file));
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}
