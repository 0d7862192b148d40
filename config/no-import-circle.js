// An ESLint rule. import-x/no-cycle passes over imports of types, which tangle a reader just as much.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const sourceOf = (importer, name) => resolve(dirname(importer), name.replace(/\.js$/, '.ts'));
const known = new Map();

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  if (!known.has(text)) known.set(text, ts.preProcessFile(text).importedFiles);
  const names = known.get(text).map(({ fileName }) => fileName);
  return names.filter((name) => name[0] === '.').map((name) => sourceOf(file, name));
}

/** The files on a path of imports from one to another, if there is one. */
function pathBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = pathBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
}

export default {
  create: ({ filename, report }) => ({
    'ImportDeclaration, ExportNamedDeclaration[source]'(node) {
      const name = node.source.value;
      const circle = name[0] === '.' && pathBetween(sourceOf(filename, name), filename);
      if (!circle) return;
      const names = circle.map((file) => relative(dirname(filename), file));
      report({ node, message: `A circle of imports: ${names.join(' → ')}` });
    },
  }),
};
