// Lets the demo's page reuse the built site for as long as its sources are unchanged.
import { execFile } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { manualPages, sourceFiles } from '../../lib/find-examples.js';
import { root } from '../../lib/workspace.js';

export const siteFolder = join(root, 'site');

let building;

/** Builds the site in another process if it is missing or stale. Dead links do not stop the build. */
export async function updateSite() {
  if (!building && isStale()) {
    const args = [join(root, 'scripts/build-site.js'), '--allow-dead-links'];
    building = promisify(execFile)(process.execPath, args).finally(() => (building = undefined));
  }
  await building;
}

function isStale() {
  const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const within = (folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));
  const inputs = [...manualPages(), ...sourceFiles(), ...within('docs'), ...within('scripts/docs')];
  // The build writes this file last.
  const built = modified(join(siteFolder, 'index.html'));
  return inputs.some((path) => modified(join(root, path)) > built);
}
