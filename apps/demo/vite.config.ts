import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { manual } from './manual-plugin.js';

export default defineConfig({
  root: fileURLToPath(new URL('src/web', import.meta.url)),
  // Relative links, so that the built page works under any path.
  base: './',
  plugins: [manual()],
  // The packages come from their sources, so the page needs no earlier build.
  resolve: { tsconfigPaths: true },
  // The worker-queue scenario needs SharedArrayBuffer, which a page gets only with these.
  server: {
    headers: {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
  },
  build: { outDir: '../../dist/web', emptyOutDir: true },
});
