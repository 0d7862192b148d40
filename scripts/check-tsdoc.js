// Usage: node scripts/check-tsdoc.js [FILE | FOLDER]...
// Fails if a public member lacks a description, a `@param`, `@returns` or an `@example`, or if
// TypeDoc warns, as it does about a broken `{@link}` or a `@param` that names no parameter.
import { relative, resolve } from 'node:path';
import { findGaps } from './docs/gaps.js';
import { readApi } from './docs/model.js';
import { root } from './lib/workspace.js';

const prefixes = process.argv
  .slice(2)
  .map((path) => relative(root, resolve(process.env.INIT_CWD ?? '.', path)).replaceAll('\\', '/'));

const { app, project } = await readApi({ disableSources: false, sourceLinkTemplate: '{path}' });
app.validate(project);
const gaps = findGaps(project).filter(
  (gap) => prefixes.length === 0 || prefixes.some((prefix) => gap.startsWith(prefix)),
);
for (const gap of gaps) console.error(gap);
console.log(
  `Gaps in the TSDoc: ${gaps.length}. Warnings in all packages: ${app.logger.warningCount}.`,
);
if (gaps.length > 0 || app.logger.hasWarnings() || app.logger.hasErrors()) process.exitCode = 1;
