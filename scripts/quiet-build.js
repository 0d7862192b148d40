// Usage: node scripts/quiet-build.js <task> <workspace>
// Runs a turbo task and prints only if it fails, so that the next command owns standard output.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const [task, workspace] = process.argv.slice(2);
if (!task || !workspace) {
  console.error('Usage: node scripts/quiet-build.js <task> <workspace>');
  process.exit(2);
}

let turbo;
try {
  turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
} catch {
  console.error('The build tools are not installed. Run "npm ci" first.');
  process.exit(1);
}

const build = spawnSync(process.execPath, [turbo, 'run', task, `--filter=${workspace}`], {
  cwd: new URL('..', import.meta.url),
  // Standard input is the next command's too.
  stdio: ['ignore', 'pipe', 'pipe'],
  encoding: 'utf8',
  maxBuffer: Infinity,
});
if (build.status !== 0) {
  console.error(build.error?.message ?? build.stdout + build.stderr);
  process.exitCode = build.status ?? 1;
}
