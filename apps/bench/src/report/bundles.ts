import { spawnSync } from 'node:child_process';
import { table } from './tables.js';

/** One import's bundle, in gzipped bytes. */
export interface Bundle {
  name: string;
  size: number;
}

export function measureBundles(root: URL): Bundle[] {
  // It fails for a bundle over its budget too, and still gives every size.
  const { stdout, stderr } = spawnSync(
    'npx --no -- size-limit --config config/size-limit.js --json',
    {
      cwd: root,
      encoding: 'utf8',
      shell: true,
    },
  );
  if (!stdout.startsWith('[')) throw new Error(`size-limit failed: ${stdout}${stderr}`);
  return JSON.parse(stdout) as Bundle[];
}

export function bundleTable(bundles: Bundle[]): string {
  const rows = bundles.map(({ name, size }) => {
    if (!(size > 0)) throw new Error(`size-limit found no bundle for ${name}. Build the packages.`);
    return [`\`${name}\``, `${(size / 1000).toFixed(1)} kB`];
  });
  return table([['Import', 'Minified and gzipped'], ...rows]);
}
