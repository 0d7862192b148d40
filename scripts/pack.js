// Builds the published packages, and leaves just their tarballs in release/.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pack } from './lib/project.js';
import { root } from './lib/workspace.js';

const folder = join(root, 'release');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const tarball of pack(folder).values()) console.log(tarball);
