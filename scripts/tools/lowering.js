import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { programsOf } from '../lib/project.js';
import { run } from '../lib/shell.js';

function bundle(file, target) {
  const options = { bundle: true, format: 'cjs', tsconfigRaw: {}, write: false };
  return buildSync({ ...options, entryPoints: [file], target }).outputFiles[0].text;
}

/** Each gives a program, with the packages that it imports, as a script for an older engine. */
export const LOWERINGS = {
  'esbuild for ES2017': (file) => bundle(file, 'es2017'),
  "React Native's Babel preset": (file, require) =>
    require('@babel/core').transformSync(bundle(file, 'es2022'), {
      filename: 'program.js',
      sourceType: 'script',
      configFile: false,
      compact: true,
      presets: [[require('@react-native/babel-preset'), { enableBabelRuntime: false }]],
    }).code,
};

/** Lowers and runs the programs that `addPrograms` put in the project. */
export function runLowered(project, packages, lower, require) {
  for (const name of programsOf(packages)) {
    writeFileSync(join(project, 'lowered.cjs'), lower(join(project, `module/${name}.ts`), require));
    const output = run(process.execPath, ['lowered.cjs'], project);
    assert.equal(output.trim(), 'finished', `${name} stopped early`);
  }
}
