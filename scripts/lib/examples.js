// The ```ts blocks of the manual: finding, type-checking and running them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import MarkdownIt from 'markdown-it';
import ts from 'typescript';
import { run } from './shell.js';
import { readJson, root } from './workspace.js';

const { paths } = readJson(root, 'tsconfig.base.json').compilerOptions;

// What a strict user has.
const compilerOptions = {
  strict: true,
  target: 'es2022',
  lib: ['esnext'],
  types: ['node'],
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  skipLibCheck: true,
  baseUrl: root,
  paths: {
    ...paths,
    // Examples are saved outside the repository.
    '@reduxjs/toolkit': ['./node_modules/@reduxjs/toolkit'],
  },
};

/** Every README, and every page of docs/. */
export function manualPages() {
  const inside = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
  const readmes = [...inside('packages'), ...inside('apps')].map((path) => `${path}/README.md`);
  return ['README.md', ...readmes, ...inside('docs')].filter(
    (path) => path.endsWith('.md') && existsSync(join(root, path)),
  );
}

/** The examples of a page: `line`, `code`, and the `output` that its `// →` comments state. */
export function readExamples(markdown, languages) {
  return new MarkdownIt()
    .parse(markdown, {})
    .filter(({ type, info }) => type === 'fence' && languages.test(info))
    .map(({ map, content }) => ({
      line: map[0] + 1,
      code: content,
      output: [...content.matchAll(/\/\/ → ?(.*)/g)].map(([, text]) => `${text}\n`).join(''),
    }));
}

/** Saves the examples of `pages` in `folder`, and gives them with their `page` and `file`. */
export function saveExamples(pages, folder, languages = /^(ts|typescript)\b/) {
  return pages.flatMap((page) =>
    readExamples(readFileSync(join(root, page), 'utf8'), languages).map((example) => {
      const file = join(folder, `${page.replaceAll('/', '-')}-${example.line}.mts`);
      // Padded, so that an error gives the line of the page.
      writeFileSync(file, '\n'.repeat(example.line) + example.code);
      return { ...example, page, file };
    }),
  );
}

/** Gives a function from one of `files` to its type errors, as text. */
export function typeChecker(files) {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => root };
  const program = ts.createProgram(files, options, host);
  return (file) =>
    ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, program.getSourceFile(file)), host);
}

/** Runs an example on the packages' sources, in a process of its own, and gives what it prints. */
export function runExample(file) {
  const outfile = file.replace(/\.mts$/, '.mjs');
  buildSync({
    entryPoints: [file],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    keepNames: true,
    absWorkingDir: root,
    tsconfigRaw: { compilerOptions },
  });
  return run(process.execPath, [outfile], root, { FORCE_COLOR: undefined });
}

/** Runs an example on what is installed beside it, with only its types removed. */
export function runInstalled(file) {
  const outfile = file.replace(/\.mts$/, '.mjs');
  const options = { loader: 'ts', target: 'es2022' };
  writeFileSync(outfile, transformSync(readFileSync(file, 'utf8'), options).code);
  return run(process.execPath, [outfile], dirname(file), { FORCE_COLOR: undefined });
}
