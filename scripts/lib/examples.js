// Type-checks and runs examples. There are hundreds, so they share one TypeScript program and one
// build of the packages. Each example still runs in a process of its own.
import { execFile } from 'node:child_process';
import { mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync, transformSync } from 'esbuild';
import ts from 'typescript';
import { entryPoints, publicPackages, readJson, root } from './workspace.js';

/** Examples finish in well under a second, so only one that hangs meets this limit. */
const TIMEOUT_MS = 30_000;

/** The settings of a user's strict project, with `@sortkit/*` resolved to the sources. */
const { options: compilerOptions } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    target: 'es2022',
    lib: ['esnext'],
    types: ['node'],
    module: 'esnext',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    skipLibCheck: true,
    baseUrl: root,
    paths: readJson(root, 'tsconfig.base.json').compilerOptions.paths,
  },
  root,
);

const entries = publicPackages().flatMap(entryPoints);

/**
 * Prepares `examples` in `folder`, which must be empty. Returns each example with a `check`
 * function, which resolves to a description of what is wrong, or to '' if the example passes.
 */
export function prepareExamples(examples, folder) {
  // The inner node_modules has the packages, and the outer one has all other dependencies.
  const project = join(folder, 'examples');
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  buildPackages(join(project, 'node_modules'));

  const saved = saveExamples(examples, project);
  const host = ts.createCompilerHost(compilerOptions);
  host.getCurrentDirectory = () => root;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const files = saved.map(({ file }) => file);
  const program = ts.createProgram(files, compilerOptions, host);
  return saved.map((example) => ({
    ...example,
    check: async () => typeErrors(program, example) || checkOutput(example),
  }));
}

/** Saves each example as a module in `project`, and returns it with that `file`. */
export function saveExamples(examples, project) {
  const exported = examples.some(isDocComment) ? exportedNames() : [];
  return examples.map((example) => {
    const { path, line, code } = example;
    const file = join(project, `${path.replaceAll('/', '-')}-${line}.mts`);
    const imports = isDocComment(example) ? impliedImports(example, exported) : '';
    // The padding makes a line of the module the same line of the original file.
    writeFileSync(file, imports + '\n'.repeat(line) + code);
    return { ...example, project, file, source: imports + code };
  });
}

/**
 * Runs a saved example on the packages that are installed in its project, with only its types
 * removed. Resolves to a description of what went wrong, or to '' if it printed what it states.
 */
export async function checkOutput({ path, line, project, file, source, output }) {
  const script = file.replace(/\.mts$/, '.mjs');
  writeFileSync(script, transformSync(source, { loader: 'ts', target: 'es2022' }).code);
  try {
    const { stdout } = await promisify(execFile)(process.execPath, [script], {
      // Examples run side by side, and some write files.
      cwd: mkdtempSync(join(project, 'run-')),
      env: { ...process.env, FORCE_COLOR: undefined },
      timeout: TIMEOUT_MS,
    });
    if (stdout === output) return '';
    return `${path}:${line}: The output differs.\n--- Stated:\n${output}--- Printed:\n${stdout}`;
  } catch (error) {
    const cause = error.killed ? `did not exit within ${TIMEOUT_MS} ms` : 'failed';
    return `${path}:${line}: The example ${cause}.\n${error.stdout}${error.stderr}`;
  }
}

function isDocComment({ path }) {
  return path.endsWith('.ts');
}

function typeErrors(program, { path, file }) {
  const module = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(module), ...program.getSemanticDiagnostics(module)]
    .map(({ start, code, messageText }) => {
      const line = module.getLineAndCharacterOfPosition(start).line + 1;
      return `${path}:${line}: TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}\n`;
    })
    .join('');
}

/** Builds the packages' sources into `modules`, where Node finds them by their names. */
function buildPackages(modules) {
  buildSync({
    entryPoints: entries.map(({ specifier, source }) => ({
      in: source,
      out: `${specifier}/index`,
    })),
    outdir: modules,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    keepNames: true,
    tsconfig: join(root, 'tsconfig.base.json'),
  });
  const exports = { '.': './index.mjs', './*': './*/index.mjs' };
  for (const { name } of publicPackages()) {
    writeFileSync(join(modules, name, 'package.json'), JSON.stringify({ exports }));
  }
}

/** Returns the `name` and the `specifier` of every value and type that the packages export. */
function exportedNames() {
  const sources = entries.map(({ source }) => source);
  const program = ts.createProgram(sources, { ...compilerOptions, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return entries.flatMap(({ specifier, source }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
      .map(({ name }) => ({ name, specifier })),
  );
}

/**
 * Returns, as one line, the imports that an example in a doc comment leaves out: the exports of its
 * own package that it mentions and does not declare. The types of `@sortkit/internal` are exported
 * by all packages, so their examples may use any package.
 */
function impliedImports({ path, code }, exported) {
  const folder = path.split('/')[1];
  const missing = new Set(code.match(/[\w$]+/g));
  for (const name of topLevelNames(code)) missing.delete(name);
  return exported
    .filter(({ specifier }) => folder === 'internal' || specifier.split('/')[1] === folder)
    .filter(({ name }) => missing.delete(name))
    .map(({ name, specifier }) => `import { ${name} } from '${specifier}';`)
    .join(' ');
}

function topLevelNames(code) {
  const names = [];
  const visit = (node) => {
    if (node.name && ts.isIdentifier(node.name)) names.push(node.name.text);
    else if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) visit(node.name);
    else ts.forEachChild(node, visit);
  };
  for (const statement of ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest)
    .statements) {
    if (ts.isImportDeclaration(statement) || ts.isVariableStatement(statement) || statement.name) {
      visit(statement);
    }
  }
  return names;
}
