// `npm run dev`: serves the sources, and reloads the page as they change.
import { generate } from './lib/generate.js';
import { runTool } from './lib/process.js';

process.env.NHSVM_WASM ||= 'quick';
await generate();
runTool('vite', ...process.argv.slice(2));
