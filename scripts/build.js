// `npm run build`: the static site and the JavaScript API.
import { buildApi, buildSite } from './lib/bundles.js';

await buildSite();
await buildApi();
