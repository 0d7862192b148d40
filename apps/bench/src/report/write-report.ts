import { readFileSync, writeFileSync } from 'node:fs';
import { loadResults, type Results } from '../results.js';
import { bundleTable, measureBundles } from './bundles.js';
import { checkRuns } from './check-runs.js';
import {
  memoryTable,
  peerList,
  programTable,
  sections,
  speedTable,
  summaryTable,
  timeTable,
} from './tables.js';

/** Relative to the bundle in dist/. */
const ROOT = new URL('../../../', import.meta.url);

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, and keeps the prose. */
export function fillSections(page: string, bodies: Record<string, string>, path: string): string {
  return Object.entries(bodies).reduce((text, [name, body]) => {
    const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
    if (!section.test(text)) throw new Error(`${path} has no <!-- ${name} --> section.`);
    return text.replace(section, (_, open, close) => `${open}\n\n${body}\n\n${close}`);
  }, page);
}

function methodLine([main, ...others]: Results[]): string {
  const named = others.map(({ runtime, machine }) =>
    machine === main.machine ? runtime : `${runtime} (on ${machine})`,
  );
  const means = ` The summary adds ${new Intl.ListFormat('en').format(named)}, on the same commit.`;
  return `The tables are from ${main.runtime}, on ${main.machine}.${others.length > 0 ? means : ''}`;
}

/** The sections of each page. The first run gives the tables, and the others only their means. */
export function pagesFor(runs: Results[], bundles: string): Record<string, Record<string, string>> {
  const [main] = runs;
  return {
    'docs/performance.md': {
      summary: summaryTable(runs),
      machine: methodLine(runs),
      ...Object.fromEntries([...sections].map(([name, own]) => [name, timeTable(own, main)])),
      programs: programTable(main),
      memory: memoryTable(main),
      sizes: bundles,
      peers: peerList(),
    },
    'README.md': { programs: programTable(main), speed: speedTable(main) },
  };
}

export async function writeReport(): Promise<void> {
  const runs = checkRuns(loadResults());
  for (const { runtime, isDirty } of runs) {
    if (isDirty) console.warn(`Warning: the run on ${runtime} had uncommitted changes.`);
  }
  const { format } = await import('prettier');
  // Every page is filled before any is written, so that a missing section changes none.
  const texts = new Map<URL, string>();
  for (const [path, bodies] of Object.entries(pagesFor(runs, bundleTable(measureBundles(ROOT))))) {
    const page = new URL(path, ROOT);
    const text = fillSections(readFileSync(page, 'utf8'), bodies, path);
    texts.set(page, await format(text, { parser: 'markdown', embeddedLanguageFormatting: 'off' }));
  }
  for (const [page, text] of texts) writeFileSync(page, text);
}
