// `npm start`: builds what has changed and serves the explorer.
import './build.js';
import { run } from './lib/process.js';

run('npx', ['vite', 'preview']);
