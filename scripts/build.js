// `npm run build`: the static site in dist/site, with the single HTML file inside it.
import { generate } from './lib/generate.js';
import { runTool } from './lib/process.js';
import { unlessUnchanged } from './lib/stamp.js';

await generate();
const step = {
  name: 'site',
  inputs: [
    ...['index.html', 'web', 'package-lock.json', 'vite.config.ts', 'scripts/vite'],
    ...['generated/wasm', 'generated/tables'],
  ],
  outputs: ['dist/site/index.html', 'dist/site/nhsvm-explorer.html'],
};
await unlessUnchanged(step, () => {
  runTool('vite', 'build', '--logLevel', 'warn');
  runTool('vite', 'build', '--logLevel', 'warn', '--mode', 'single-file');
});
