// Puts the packed packages through the tools that users have. Those are large, so they are installed
// only here, in a temporary folder.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { addPrograms, compile, createProject, pack } from './lib/project.js';
import { step, temporaryFolder } from './lib/shell.js';
import { publicPackages } from './lib/workspace.js';
import { checkBundleSizes } from './tools/bundle-sizes.js';
import { LOWERINGS, runLowered } from './tools/lowering.js';
import { checkWorkerd, checkWorkerdBatches, checkWorkerdRecipe } from './tools/workerd.js';

const TOOLS = [
  'webpack@5.114',
  'workerd@1.20261211',
  '@babel/core@7',
  '@react-native/babel-preset@0.86',
];

const scratch = temporaryFolder();
const packages = publicPackages();
const project = step('Pack and install', () =>
  createProject(join(scratch, 'project'), [
    '--ignore-scripts',
    ...TOOLS,
    ...pack(scratch).values(),
  ]),
);
const require = createRequire(join(project, 'package.json'));

await step('webpack: each export within a fifth of its size under esbuild', () =>
  checkBundleSizes(project, packages, require),
);

addPrograms(project, packages);
step('tsc: the programs compile for ES2017', () =>
  compile(project, 'nodenext', 'es2017', 'es2017'),
);
for (const [name, lowering] of Object.entries(LOWERINGS)) {
  step(`${name}: the programs run`, () => runLowered(project, packages, lowering, require));
}

await step('workerd: requests share a cache', () => checkWorkerd(project, require));
await step('workerd: requests share a batch', () => checkWorkerdBatches(project, require));
await step('workerd: the recipe runs', () => checkWorkerdRecipe(project, require));
