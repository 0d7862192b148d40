// Finds the examples in the manual's pages and in the packages' TSDoc comments.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { root } from './workspace.js';

const markdown = new MarkdownIt();

/** Returns the paths of everything in `folder`, relative to the root and with forward slashes. */
function list(folder, recursive = false) {
  return readdirSync(join(root, folder), { recursive })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .sort();
}

/** Returns the hand-written pages. The API reference is left out, because it is generated. */
export function manualPages() {
  const readmes = [...list('packages'), ...list('apps')].map((path) => `${path}/README.md`);
  const docs = list('docs', true).filter((path) => !path.startsWith('docs/api/'));
  return ['README.md', 'CONTRIBUTING.md', ...readmes, ...docs].filter(
    (path) => path.endsWith('.md') && existsSync(join(root, path)),
  );
}

/** Returns the source files of all packages. */
export function sourceFiles() {
  return list('packages')
    .filter((path) => existsSync(join(root, path, 'src')))
    .flatMap((path) => list(`${path}/src`, true))
    .filter((path) => path.endsWith('.ts'));
}

/**
 * Returns the code blocks of a Markdown page, or of the doc comments in a `.ts` file. Each has its
 * `path`, the `line` of its opening fence, its `code`, and the `output` that its `// →` comments state.
 */
export function findExamples(path, text, languages = /^(ts|typescript)\b/) {
  const sections = path.endsWith('.ts') ? docComments(text) : [{ text, linesBefore: 0 }];
  return sections.flatMap(({ text, linesBefore }) =>
    markdown
      .parse(text, {})
      .filter(({ type, info }) => type === 'fence' && languages.test(info))
      .map(({ map, content }) => ({
        path,
        line: linesBefore + map[0] + 1,
        code: content,
        output: [...content.matchAll(/\/\/ → ?(.*)/g)].map(([, line]) => `${line}\n`).join(''),
      })),
  );
}

/** Returns the examples of the files at `paths`, which are relative to the root. */
export function readExamples(paths, languages) {
  return paths.flatMap((path) =>
    findExamples(path, readFileSync(join(root, path), 'utf8'), languages),
  );
}

function docComments(source) {
  return [...source.matchAll(/^[ \t]*\/\*\*([^]*?)\*\//gm)].map(({ 1: body, index }) => ({
    text: body.replace(/^[ \t]*\* ?/gm, ''),
    linesBefore: source.slice(0, index).split('\n').length - 1,
  }));
}
