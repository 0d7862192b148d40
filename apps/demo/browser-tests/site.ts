import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build, createServer, preview } from 'vite';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** What a page needs for `SharedArrayBuffer`. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH || onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM_PATH to a browser.');
  return path;
}

/**
 * Builds the demo's page, or the one in `root`, and starts Chromium. The static files are served from
 * a subfolder on loopback: at `url` with the isolation headers, and at `plainUrl` without.
 * `devUrl` is that of `npm run web`.
 */
export async function openSite(root?: string) {
  const executablePath = findChromium();
  const outDir = mkdtempSync(join(tmpdir(), 'sortkit-web-'));
  const config = {
    configFile: fileURLToPath(new URL('../vite.config.ts', import.meta.url)),
    root,
    logLevel: 'warn',
    build: { outDir },
  } as const;
  await build(config);
  const serve = (headers: Record<string, string>) =>
    preview({
      ...config,
      // Without the file, whose own headers would be merged in.
      configFile: false,
      appType: 'mpa',
      base: '/demo/',
      preview: { host: '127.0.0.1', port: 0, headers },
    });
  const server = await serve(ISOLATION);
  const plainServer = await serve({});
  const devServer = await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } });
  await devServer.listen();
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  });
  return {
    url: server.resolvedUrls!.local[0],
    plainUrl: plainServer.resolvedUrls!.local[0],
    devUrl: devServer.resolvedUrls!.local[0],
    browser,
    async close() {
      await browser.close();
      await devServer.close();
      await server.close();
      await plainServer.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
