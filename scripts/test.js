// `npm test`: every check, the quick ones first. `npm test -- lint unit` runs only those named.
import { findChromium } from './lib/chromium.js';
import { installDebianPackages, installNodePackages } from './lib/install.js';
import { attempt, fail, output, run, runTool } from './lib/process.js';

const build = () => import('./build.js');

/** @type {Record<string, () => void | Promise<void>>} */
const CHECKS = {
  format() {
    installComponent('fmt', 'rustfmt');
    run('cargo', ['fmt', '--all', '--check']);
    runTool('prettier', '--check', '--log-level', 'warn', '.');
  },
  lint() {
    installComponent('clippy', 'clippy');
    run('cargo', ['clippy', '--workspace', '--all-targets', '--', '-D', 'warnings']);
    runTool('eslint', '--max-warnings', '0', '.');
  },
  rust() {
    run('cargo', ['test', '--workspace', '--quiet']);
  },
  async types() {
    await build();
    runTool('svelte-check', '--fail-on-warnings');
  },
  async unit() {
    await build();
    runTool('vitest', 'run');
  },
  async browser() {
    await build();
    installChromium();
    runTool('playwright', 'test');
  },
};

/**
 * @param {string} command
 * @param {string} component
 */
function installComponent(command, component) {
  if (!output('cargo', [command, '--version'])) run('rustup', ['component', 'add', component]);
}

function installChromium() {
  const installed =
    findChromium() ||
    (installDebianPackages('chromium') && findChromium()) ||
    attempt('npm', ['exec', '--no', '--', 'playwright', 'install', 'chromium']);
  if (!installed) fail('The browser tests need Chromium. Install it, or set CHROMIUM to its path.');
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) fail(`There is no check "${unknown}". Choose from: ${Object.keys(CHECKS).join(', ')}`);

installNodePackages();
for (const name of names) {
  console.log(`\n== ${name}`);
  await CHECKS[name]();
}
console.log('\nAll checks passed.');
