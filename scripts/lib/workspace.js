import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

/** The packages of a checkout that are published: each one's manifest, with `folder` and `path`. */
export function publicPackages(checkout = root) {
  return readdirSync(join(checkout, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: folder }) => {
      const path = join(checkout, 'packages', folder);
      return { ...readJson(path, 'package.json'), folder, path };
    })
    .filter((manifest) => !manifest.private);
}

/** A package's entry points: what users import, the source file, and the ES module's declarations. */
export function entryPoints({ name, path, exports }) {
  return Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => ({
      specifier: name + subpath.slice(1),
      source: join(path, 'src', `${subpath.slice(2) || 'index'}.ts`),
      types: join(path, target.import.types),
    }));
}
