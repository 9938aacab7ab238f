// The two things that are built: the static site, and the JavaScript API.
import { generate } from './generate.js';
import { runTool } from './process.js';
import { unlessUnchanged } from './stamp.js';
import { buildWasm } from './wasm.js';

/** What both bundles, and their licence notices, are made with. */
const SHARED = ['package-lock.json', 'Cargo.lock', 'LICENSE', 'scripts/licences', 'scripts/vite'];

/** @param {string[]} args */
const vite = (...args) => runTool('vite', 'build', '--logLevel', 'warn', ...args);

/** Into dist/site, with the single HTML file inside it. */
export async function buildSite() {
  await generate();

  const site = {
    name: 'site',
    inputs: [
      ...SHARED,
      'generated/wasm',
      'generated/wasm-files',
      'generated/tables',
      'index.html',
      'web',
      'vite.config.ts',
    ],
    outputs: ['dist/site/index.html', 'dist/site/nhsvm-explorer.html'],
  };
  await unlessUnchanged(site, () => {
    vite();
    vite('--mode', 'single-file');
  });
}

/** Into dist/api. */
export async function buildApi() {
  await buildWasm('package');
  const api = {
    name: 'JavaScript API',
    inputs: [...SHARED, 'generated/wasm-api', 'package'],
    outputs: ['dist/api/index.js'],
  };
  await unlessUnchanged(api, () => {
    vite('--config', 'package/vite.config.ts');
    runTool('tsc', '--project', 'package');
  });
}
