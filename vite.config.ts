import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the site stand at any sub-path.
  base: './',
  plugins: [svelte()],
  build: { outDir: 'dist/site', target: 'es2023' },
  server: { host: '127.0.0.1', watch: { ignored: ['**/target/**'] } },
  test: { include: ['{web,tests}/**/*.test.ts'], testTimeout: 120_000 },
});
