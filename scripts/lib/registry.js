import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from './project.js';
import { freeAddress, startServer } from './server.js';

// Later versions refuse Node 20.
const VERDACCIO = 'verdaccio@6.8.0';

/**
 * Installs verdaccio in `folder` and starts it on loopback, with no uplinks, until this process
 * exits. Gives its URL, and the environment under which npm knows no other registry and no login.
 */
export async function startRegistry(folder) {
  createProject(folder, [VERDACCIO]);
  const address = await freeAddress();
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

  const args = ['node_modules/verdaccio/bin/verdaccio', '--config', 'config.yaml'];
  await startServer(process.execPath, [...args, '--listen', address], folder, `${url}-/ping`);
  return { url, env: confineNpm(folder, address, url) };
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
