import { readFileSync, writeFileSync } from 'node:fs';
import { greatest } from 'd3-array';
import { BAR_SIZES, loadResults, type Results } from '../results.js';
import { memoryCases, workloads } from '../workloads/index.js';
import { memoryTable, peerList, sections, summaryTable, timeTable } from './tables.js';

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, and keeps the prose. */
export function fillSections(page: string, bodies: Record<string, string>): string {
  return Object.entries(bodies).reduce((text, [name, body]) => {
    const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
    if (!section.test(text)) throw new Error(`The page has no <!-- ${name} --> section.`);
    return text.replace(section, (_, open, close) => `${open}\n\n${body}\n\n${close}`);
  }, page);
}

function missingFrom({ node, times, bytes }: Results): string[] {
  return [
    ...workloads.filter(({ id, size }) => (size ? [size] : BAR_SIZES).some((n) => !times[id]?.[n])),
    ...memoryCases.filter(({ id }) => !bytes[id]),
  ].map(({ id }) => `${id} on Node ${node}`);
}

export async function writeReport(): Promise<void> {
  const runs = loadResults();
  const missing = runs.length > 0 ? runs.flatMap(missingFrom) : ['everything'];
  if (missing.length > 0) throw new Error(`Run with --save first. Missing: ${missing.join(', ')}`);

  // The tables show the run that measured the most; the others give only their means.
  const main = greatest(runs, ({ times }) => Object.values(times).flatMap(Object.keys).length)!;
  // Relative to the bundle in dist/.
  const page = new URL('../../../docs/performance.md', import.meta.url);
  const text = fillSections(readFileSync(page, 'utf8'), {
    summary: summaryTable(runs),
    machine: `The tables are from Node ${main.node}, on ${main.machine}.`,
    ...Object.fromEntries([...sections].map(([name, own]) => [name, timeTable(own, main)])),
    memory: memoryTable(main),
    peers: peerList(),
  });
  const { format } = await import('prettier');
  writeFileSync(page, await format(text, { parser: 'markdown' }));
}
