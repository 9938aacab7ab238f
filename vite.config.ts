import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { MODULES } from './scripts/lib/wasm.js';
import { crateNotices } from './scripts/licences/crates.ts';
import { siteNotices } from './scripts/licences/site.ts';
import { licences } from './scripts/vite/licences.ts';
import { sitePolicy } from './scripts/vite/policy.ts';
import { singleFile } from './scripts/vite/singleFile.ts';
import { woff2Only } from './scripts/vite/woff2Only.ts';

export default defineConfig(({ mode }) => ({
  // Relative addresses let the site stand at any sub-path.
  base: './',
  plugins: [
    svelte(),
    woff2Only(),
    licences(() => [...siteNotices(), ...crateNotices(MODULES.page)]),
    mode === 'single-file' ? singleFile() : sitePolicy(),
  ],
  build: {
    outDir: 'dist/site',
    target: 'es2023',
    assetsInlineLimit: 0,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  server: { host: '127.0.0.1', watch: { ignored: ['**/target/**'] } },
  test: { include: ['{web,tests}/**/*.test.ts'], testTimeout: 120_000 },
}));
