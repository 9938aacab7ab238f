import { installNodePackages } from './install.js';
import { fail } from './process.js';

/**
 * Runs the checks named on the command line, or else all of them in order.
 * @param {Record<string, () => void | Promise<void>>} checks
 */
export async function runChecks(checks) {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
  const unknown = names.find((name) => !Object.hasOwn(checks, name));
  if (unknown)
    fail(`There is no check "${unknown}". Choose from: ${Object.keys(checks).join(', ')}`);

  installNodePackages();
  for (const name of names) {
    console.log(`\n== ${name}`);
    await checks[name]();
  }
  console.log('\nAll checks passed.');
}
