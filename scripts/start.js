// `npm start`: builds whatever has changed of the site, and serves it.
import { buildSite } from './lib/bundles.js';

await buildSite();
await import('../package/command.js');
