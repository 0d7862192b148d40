import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { manual } from './manual-plugin.js';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  root: pathOf('src/web'),
  // An unknown address is then a 404, and not the demo.
  appType: 'mpa',
  // Relative links, so that the built page works under any path.
  base: './',
  plugins: [manual()],
  resolve: {
    // The packages come from their sources, so the page needs no earlier build.
    tsconfigPaths: true,
    // The page has its own threads and files.
    alias: [
      { find: /^\.\.\/node-(threads|files)\.js$/, replacement: pathOf('src/web/scenarios/$1.ts') },
    ],
  },
  // Not every browser has `using`.
  oxc: { target: 'es2022' },
  // The worker-queue scenario needs SharedArrayBuffer, which a page gets only with these.
  server: {
    headers: {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
  },
  build: { outDir: '../../dist/web', emptyOutDir: true },
});
