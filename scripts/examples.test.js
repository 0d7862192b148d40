import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { manualPages, runExample, saveExamples, typeChecker } from './lib/examples.js';

const folder = mkdtempSync(join(tmpdir(), 'sortkit-'));
afterAll(() => rmSync(folder, { recursive: true }));

const examples = saveExamples(manualPages(), folder);
const typeErrors = typeChecker(examples.map(({ file }) => file));

for (const { page, line, file, output } of examples) {
  test(`${page}:${line} compiles, and prints what it states`, () => {
    expect(typeErrors(file)).toBe('');
    expect(runExample(file)).toBe(output);
  });
}
