import { defineConfig } from 'vite';

export default defineConfig({
  assetsInclude: ['**/*.wasm'],
  build: {
    outDir: 'dist/api',
    target: 'es2023',
    lib: { entry: 'package/api/index.ts', formats: ['es'], fileName: 'index' },
  },
});
