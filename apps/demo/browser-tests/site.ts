import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build, createServer, preview } from 'vite';

/** What a page needs for `SharedArrayBuffer`. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Returns the browser that the environment variable `setting` names, or else the first of `names` on PATH. */
export function findBrowser(setting: string, names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[setting] || onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`${names[0]} is not on PATH. Install it, or set ${setting}.`);
  return path;
}

/**
 * Builds the demo's page, or the page in `root`, and serves it from a subfolder on loopback. `url`
 * has the isolation headers, and `plainUrl` does not. `devUrl` is the server of `npm run web`.
 */
export async function serveSite(root?: string) {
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
  return {
    url: server.resolvedUrls!.local[0],
    plainUrl: plainServer.resolvedUrls!.local[0],
    devUrl: devServer.resolvedUrls!.local[0],
    async close() {
      await devServer.close();
      await server.close();
      await plainServer.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

/** Serves the site as `serveSite` does, and starts Chromium. */
export async function openSite(root?: string) {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const executablePath = findBrowser('CHROMIUM_PATH', names);
  const site = await serveSite(root);
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  });
  return { ...site, browser, close: () => browser.close().then(site.close) };
}
