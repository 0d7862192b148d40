// Usage: node scripts/check-examples.js [FILE | FOLDER]...
// Type-checks and runs the examples of the chosen pages and source files. `npm test` runs them all.
import { availableParallelism } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { prepareExamples } from './lib/examples.js';
import { manualPages, readExamples, sourceFiles } from './lib/find-examples.js';
import { temporaryFolder } from './lib/shell.js';
import { root } from './lib/workspace.js';

const all = [...manualPages(), ...sourceFiles()];
const chosen = process.argv.length > 2 ? process.argv.slice(2).flatMap(filesAt) : all;
const examples = prepareExamples(readExamples([...new Set(chosen)]), temporaryFolder());

let failures = 0;
const remaining = examples.values();
await Promise.all(Array.from({ length: availableParallelism() }, checkRemaining));
console.log(`${examples.length - failures} of ${examples.length} examples passed.`);
if (failures > 0) process.exitCode = 1;

async function checkRemaining() {
  for (const { check } of remaining) {
    const problem = await check();
    if (!problem) continue;
    failures++;
    console.error(problem);
  }
}

function filesAt(argument) {
  // npm runs a script in the root, and keeps the user's folder in INIT_CWD.
  const prefix = resolve(process.env.INIT_CWD ?? '.', argument) + sep;
  const files = all.filter((path) => (join(root, path) + sep).startsWith(prefix));
  if (files.length > 0) return files;
  console.error(`${argument} has no page of the manual and no source file of a package.`);
  process.exit(2);
}
