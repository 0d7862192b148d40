import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Runs a script that uses `LruCache` in a separate Node process, and returns its output. */
export async function runInProcess(script) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { LruCache } from '../../src/index.ts';\n${script}`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
    bundle: true,
    format: 'esm',
    write: false,
  });
  const options = { input: outputFiles[0].text, encoding: 'utf8', timeout: 30_000 };
  return execFileSync(process.execPath, ['--input-type=module'], options).trim();
}
