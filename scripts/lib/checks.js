import { installNodePackages } from './install.js';
import { fail } from './process.js';

/**
 * The names on the command line, or else the usual ones. An unknown name ends the script.
 * @param {string} noun what they name
 * @param {string[]} known
 * @param {string[]} [usual]
 */
export function namesAsked(noun, known, usual = known) {
  const names = process.argv.length > 2 ? process.argv.slice(2) : usual;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) fail(`There is no ${noun} "${unknown}". Choose from: ${known.join(', ')}`);
  return names;
}

/**
 * Runs the checks named on the command line, or else all of them in order.
 * @param {Record<string, () => void | Promise<void>>} checks
 */
export async function runChecks(checks) {
  const names = namesAsked('check', Object.keys(checks));
  installNodePackages();
  for (const name of names) {
    console.log(`\n== ${name}`);
    await checks[name]();
  }
  console.log('\nAll checks passed.');
}
