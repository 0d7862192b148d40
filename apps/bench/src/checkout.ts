import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './kit.js';

export function run(command: string, args: string[], cwd: string = ROOT): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Builds a commit's packages in a folder that lasts as long as this process. */
export function buildCommit(name: string): string {
  const commit = run('git', ['rev-parse', '--verify', '--end-of-options', `${name}^{commit}`]);
  const folder = mkdtempSync(join(tmpdir(), 'sortkit-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));
  run('git', ['clone', '--no-checkout', ROOT, folder]);
  run('git', ['checkout', commit], folder);
  run('npm', ['ci', '--ignore-scripts'], folder);
  run('npm', ['run', 'build:packages'], folder);
  return folder;
}

/** The commit that is checked out, with a mark if more than Markdown differs from it. */
export function currentCommit(): string {
  const isDirty = run('git', ['status', '--porcelain', '--', ':/', ':/!*.md']) !== '';
  return run('git', ['rev-parse', '--short=10', 'HEAD']) + (isDirty ? ' with changes' : '');
}
