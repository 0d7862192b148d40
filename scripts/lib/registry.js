import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createProject } from './project.js';

const HOST = '127.0.0.1';
// Later versions refuse Node 20.
const VERDACCIO = 'verdaccio@6.8.0';
const START_TIMEOUT_MS = 60_000;

/**
 * Installs verdaccio in `folder` and starts it on loopback, with no uplinks, until this process
 * exits. Gives its URL, and the environment under which npm knows no other registry and no login.
 */
export async function startRegistry(folder) {
  createProject(folder, [VERDACCIO]);
  const address = `${HOST}:${await freePort()}`;
  const url = `http://${address}/`;
  const config = {
    storage: './storage',
    uplinks: {},
    packages: { '@sortkit/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  // JSON is valid YAML.
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));

  const server = spawn(
    process.execPath,
    ['node_modules/verdaccio/bin/verdaccio', '--config', 'config.yaml', '--listen', address],
    { cwd: folder, stdio: ['ignore', 'inherit', 'inherit'] },
  );
  server.unref();
  // First, so that it has stopped writing when its folder is removed.
  process.prependListener('exit', () => server.kill('SIGKILL'));
  await waitUntilUp(server, url);
  return { url, env: confineNpm(folder, address, url) };
}

async function freePort() {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function waitUntilUp(server, url) {
  const signal = AbortSignal.timeout(START_TIMEOUT_MS);
  while (server.exitCode === null && !signal.aborted) {
    const response = await fetch(`${url}-/ping`, { signal }).catch(() => undefined);
    if (response?.ok) return;
    await setTimeout(200);
  }
  throw new Error(`verdaccio did not start at ${url}`);
}

function confineNpm(folder, address, url) {
  // npm will not publish without a token, though this registry asks for none.
  writeFileSync(join(folder, 'user.npmrc'), `//${address}/:_authToken=rehearsal\n`);
  writeFileSync(join(folder, 'global.npmrc'), '');
  const inherited = Object.keys(process.env).filter((name) =>
    /^(npm_|node_auth_token|actions_id_token_)|_proxy$/i.test(name),
  );
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    npm_config_userconfig: join(folder, 'user.npmrc'),
    npm_config_globalconfig: join(folder, 'global.npmrc'),
    npm_config_cache: join(folder, 'cache'),
    npm_config_registry: url,
    npm_config_update_notifier: 'false',
  };
}
