import { defineConfig } from 'vite';
import { MODULES } from '../scripts/lib/wasm.js';
import { crateNotices } from '../scripts/licences/crates.ts';
import { licences } from '../scripts/vite/licences.ts';

export default defineConfig({
  plugins: [licences(() => crateNotices(MODULES.package))],
  assetsInclude: ['**/*.wasm'],
  build: {
    outDir: 'dist/api',
    target: 'es2023',
    lib: { entry: 'package/api/index.ts', formats: ['es'], fileName: 'index' },
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
