import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import cases from '../src/testing/scenarios.json';
import { follow, page, texts, visit } from './visit.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

visit();

test("each scenario's files run as the page says, after its install line", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sortkit-copy-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const line = await page.textContent('.install code');
  execFileSync('sh', ['-c', line.replace('../my-app', '"$0" --offline'), folder], {
    cwd: ROOT,
    stdio: 'pipe',
  });

  for (const [id, { expected }] of Object.entries(cases)) {
    await follow(id);
    const [names, sources] = [await texts('.source summary'), await texts('.source code')];
    const cwd = join(folder, id);
    for (const [i, name] of names.entries()) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), sources[i]);
    }
    // The tools that npx would fetch are those of this repository.
    const command = (await texts('.how code'))[0].replace('npx ', '');
    const env = { PATH: [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter) };
    const output = execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
    // The order of a result's fields may differ.
    const wordsOf = (text) => text.match(/[\w.-]+/g).sort();
    expect(wordsOf(output), id).toEqual(wordsOf(inspect(expected, { depth: null })));
  }
}, 300_000);
