// The saved runs: one file for each runtime and commit, so that no run overwrites or joins another.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import type { Comparison } from './estimate.js';
import { RUNTIME } from './runtime.js';

/** What a run measured, and where. */
export interface Origin {
  /** Such as `Node 24.1.0` or `Bun 1.3.0`. */
  runtime: string;
  machine: string;
  commit: string;
  /** Whether anything but Markdown differed from the commit. */
  isDirty: boolean;
}

export interface Results extends Origin {
  times: Record<string, Record<number, Comparison>>;
  bytes: Record<string, Record<string, number>>;
}

const FOLDER = new URL('../results/', import.meta.url);

export function currentOrigin(cwd: URL | string = new URL('.', import.meta.url)): Origin {
  const git = (...args: string[]): string =>
    execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
  return {
    runtime: RUNTIME,
    machine: `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`,
    commit: git('rev-parse', 'HEAD').slice(0, 10),
    isDirty: git('status', '--porcelain', '--', ':/', ':/!*.md') !== '',
  };
}

function read(file: URL): Results {
  return JSON.parse(readFileSync(file, 'utf8')) as Results;
}

/** The saved runs, by the names of their files. */
export function loadResults(folder: URL = FOLDER): Record<string, Results> {
  const names = existsSync(folder) ? readdirSync(folder).filter((n) => n.endsWith('.json')) : [];
  return Object.fromEntries(names.sort().map((name) => [name, read(new URL(name, folder))]));
}

/** Changes what is saved for this runtime and commit, so that a failed cell can be run again. */
export function updateResults(
  origin: Origin,
  change: (results: Results) => void,
  folder: URL = FOLDER,
): void {
  const name = `${origin.runtime.toLowerCase().replace(' ', '-')}-${origin.commit}.json`;
  const file = new URL(name, folder);
  const results = existsSync(file) ? read(file) : { ...origin, times: {}, bytes: {} };
  results.isDirty ||= origin.isDirty;
  change(results);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, JSON.stringify(results));
}
