// Tests the checks that guard the documentation. `npm run check:docs` applies them.
import { expect, test } from 'vitest';
import { findGaps } from './docs/gaps.js';
import { findDeadLinks, readMarkdown } from './docs/links.js';
import { readApi } from './docs/model.js';

test('a link to a missing file or heading is dead, and any other link is not', () => {
  const files = {
    'docs/a.md': [
      '# A',
      '[1](b.md#use-floor-or-c) [2](b.md#example-1) [3](#a) [4](https://example.com/x.md)',
      '`[5](code.md)` [6](b.md#example-2) [7](../c.md) ![8](d.png)',
    ].join('\n'),
    'docs/b.md': '# Use `floor()`, or C++\n## Example\n## Example',
  };
  expect(findDeadLinks(['docs/a.md'], (path) => files[path] && readMarkdown(files[path]))).toEqual([
    'docs/a.md: b.md#example-2: no such anchor',
    'docs/a.md: ../c.md: no such file',
    'docs/a.md: d.png: no such file',
  ]);
});

test('a missing description, tag or example is a gap in the TSDoc', async () => {
  const { project } = await readApi({ disableSources: false, sourceLinkTemplate: '{path}' });
  const gaps = () =>
    findGaps(project)
      .filter((gap) => gap.startsWith('packages/compare/'))
      .map((gap) => gap.replace(/^packages\/compare\/src\/|:\d+/g, ''));
  expect(gaps()).toEqual([]);

  const find = (...names) => project.getChildByName(['@sortkit/compare', ...names]);
  find('chain').signatures[0].comment.removeTags('@example');
  find('nullsFirst').signatures[1].comment.removeTags('@returns');
  find('reversed').signatures[0].parameters[0].comment = undefined;
  find('ComparatorFault', 'rule').comment = undefined;
  expect(gaps()).toEqual([
    'chain.ts: chain lacks an @example with a ts code block',
    'find-comparator-fault.ts: ComparatorFault.rule lacks a description',
    'nulls.ts: nullsFirst lacks @returns',
    'reversed.ts: reversed lacks @param compare',
  ]);
});
