import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from './lib/workspace.js';

const eslint = new ESLint({ cwd: root });

async function isRestricted(code, filePath) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.some(({ ruleId }) => ruleId === 'no-restricted-syntax');
}

test.each(['packages/heap/src/example.ts', 'packages/tree/src/core/example.ts'])(
  'in %s, the linter rejects declarations that the build would turn into broken constants',
  async (file) => {
    expect(await isRestricted('export enum Side { Left }', file)).toBe(true);
    expect(await isRestricted('export let Count = 0; Count++;', file)).toBe(true);
    expect(await isRestricted('export const enum Side { Left }', file)).toBe(false);
    expect(await isRestricted('export let count = 0; count++;', file)).toBe(false);
  },
);
