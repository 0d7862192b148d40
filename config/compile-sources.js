import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import ts from 'typescript';

/** Any package's will do. The base has no `include`, so it would take in the whole repository. */
export const TSCONFIG = fileURLToPath(
  new URL('../packages/compare/tsconfig.json', import.meta.url),
);

/**
 * A Rollup plugin that compiles `entries` and what they import. It is TypeScript that compiles,
 * as only a whole program can inline a `const enum` across files. esbuild then drops the comments.
 */
export function compileSources(entries) {
  const { config } = ts.readConfigFile(TSCONFIG, ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, dirname(TSCONFIG)).options,
    noEmit: false,
    verbatimModuleSyntax: false,
    inlineSourceMap: true,
    inlineSources: true,
  };
  const program = ts.createProgram(entries, options);
  return {
    name: 'compile-sources',
    resolveId: (name, importer) =>
      importer &&
      ts.resolveModuleName(name, importer, options, ts.sys).resolvedModule?.resolvedFileName,
    load(path) {
      let code;
      program.emit(program.getSourceFile(path), (_, text) => (code = text));
      return transform(code, { target: 'es2022', sourcemap: true });
    },
  };
}
