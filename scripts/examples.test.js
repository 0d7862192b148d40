import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { prepareExamples } from './lib/examples.js';
import { findExamples, manualPages, readExamples, sourceFiles } from './lib/find-examples.js';

const folder = mkdtempSync(join(tmpdir(), 'sortkit-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Examples that test the runner: a title, the code, and the problem that must be reported. */
const PROBES = [
  ['supplies values and types', 'const c: Comparator<number> = reversed(naturalOrder);', /^$/],
  ['lets an example reuse an exported name', 'const { a: [chain] } = { a: [1] };', /^$/],
  ['supplies nothing from another package', 'new TreeMap();', /probe-2\.ts:5: TS2304/],
  ['reports a type error at its line', "const n: number = 'a';", /probe-3\.ts:5: TS2322/],
  ['reports wrong output', 'console.log(1); // → 2', /probe-4\.ts:4: The output differs/],
  ['reports output that is not stated', 'setTimeout(console.log, 1, 1);', /The output differs/],
  ['reports an unhandled rejection', "Promise.reject(new Error('lost'));", /failed[^]*lost/],
];
const probes = PROBES.flatMap(([, code], index) =>
  findExamples(
    `packages/compare/src/probe-${index}.ts`,
    ['', '/**', ' * @example', ' * ```ts', ` * ${code}`, ' * ```', ' */'].join('\n'),
  ),
);

const real = readExamples([...manualPages(), ...sourceFiles()]);
const examples = prepareExamples([...probes, ...real], folder);

describe.concurrent('the example runner', () => {
  for (const [index, [title, , problem]] of PROBES.entries()) {
    test(title, async () => expect(await examples[index].check()).toMatch(problem));
  }
});

describe.concurrent('every example compiles and prints what it states', () => {
  for (const { path, line, check } of examples.slice(probes.length)) {
    test(`${path}:${line}`, async () => expect(await check()).toBe(''));
  }
});
