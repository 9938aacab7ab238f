// `npm test`: every check, the quick ones first. `npm test -- lint unit` runs only those named.
import { existsSync } from 'node:fs';
import { realData } from './bench/inputs.js';
import { runChecks } from './lib/checks.js';
import { findChromium } from './lib/chromium.js';
import { installDebianPackages } from './lib/install.js';
import { attempt, fail, output, run, runTool } from './lib/process.js';

const build = () => import('./build.js');

/** @type {Record<string, () => void | Promise<void>>} */
const CHECKS = {
  format() {
    installComponent('fmt', 'rustfmt');
    run('cargo', ['fmt', '--all', '--check']);
    runTool('prettier', '--check', '--log-level', 'warn', '.');
  },
  async lint() {
    installComponent('clippy', 'clippy');
    run('cargo', ['clippy', '--workspace', '--all-targets', '--', '-D', 'warnings']);
    runTool('eslint', '--max-warnings', '0', '.');
    (await import('./lib/ruff.js')).lintPython();
  },
  rust() {
    // Without the real data, the tests that need it are reported as ignored.
    const real = existsSync(realData) ? ['--', '--include-ignored'] : [];
    run('cargo', ['test', '--workspace', '--quiet', ...real]);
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
    (installDebianPackages('chromium', 'chromium-headless-shell') && findChromium()) ||
    attempt('npm', ['exec', '--no', '--', 'playwright', 'install', 'chromium']);
  if (!installed) fail('The browser tests need Chromium. Install it, or set CHROMIUM to its path.');
}

await runChecks(CHECKS);
