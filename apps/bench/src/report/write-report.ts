import { readFileSync, writeFileSync } from 'node:fs';
import { loadResults, SIZES, type Results } from '../results.js';
import { memoryCases, workloads } from '../workloads/index.js';
import { chart } from './chart.js';
import { memoryTable, summaryTable, timeTable, workloadTable } from './tables.js';

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, and keeps the prose. */
export function fillSections(page: string, sections: Record<string, string>): string {
  return Object.entries(sections).reduce((text, [name, body]) => {
    const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
    if (!section.test(text)) throw new Error(`The page has no <!-- ${name} --> section.`);
    return text.replace(section, (_, open, close) => `${open}\n\n${body}\n\n${close}`);
  }, page);
}

function missingFrom({ node, times, bytes }: Results): string[] {
  return [
    ...workloads.filter(({ id }) => SIZES.some((size) => !times[id]?.[size])),
    ...memoryCases.filter(({ id }) => !bytes[id]),
  ].map(({ id }) => `${id} on Node ${node}`);
}

export async function writeReport(): Promise<void> {
  const runs = loadResults();
  const missing = runs.length > 0 ? runs.flatMap(missingFrom) : ['everything'];
  if (missing.length > 0) throw new Error(`Run with --save first. Missing: ${missing.join(', ')}`);

  // Relative to the bundle in dist/.
  const docs = new URL('../../../docs/', import.meta.url);
  const page = new URL('performance.md', docs);
  const text = fillSections(readFileSync(page, 'utf8'), {
    summary: summaryTable(runs),
    times: runs
      .map((run) => `### Node ${run.node}\n\n${run.machine}.\n\n${timeTable(run)}`)
      .join('\n\n'),
    memory: memoryTable(runs),
    workloads: workloadTable(),
  });
  const { format } = await import('prettier');
  writeFileSync(page, await format(text, { parser: 'markdown' }));
  writeFileSync(new URL('performance.svg', docs), chart(runs));
}
