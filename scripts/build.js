// `npm run build`: the static site in dist/site.
import { generate } from './lib/generate.js';
import { run } from './lib/process.js';

await generate();
run('npx', ['vite', 'build']);
