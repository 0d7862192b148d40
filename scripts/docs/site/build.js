// Builds the documentation site with TypeDoc: the manual's Markdown pages, and the API reference
// at the same paths as in docs/api. All links are relative, so the site works under any address.
import { copyFileSync, cpSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  DefaultTheme,
  DocumentReflection,
  IndexEvent,
  JSX,
  KindRouter,
  MarkdownEvent,
} from 'typedoc';
import { root } from '../../lib/workspace.js';
import { apiPath, readApi } from '../model.js';
import { buildMenu } from './navigation.js';
import { readPages, rewriteLinks, servedAs } from './pages.js';
import { tuneSearch } from './search.js';

/** Pages that the site once had, and the pages that replace them. */
const MOVED = {
  'docs/architecture.html': 'docs/internals/architecture.html',
  'docs/comparators.html': 'docs/guides/comparators.html',
  'docs/contributing.html': 'CONTRIBUTING.html',
  'docs/environments.html': 'docs/guides/runtimes.html',
  'docs/performance.html': 'docs/internals/performance.html',
  'docs/recipes.html': 'docs/recipes/README.html',
  'docs/switching.html': 'docs/guides/migrating.html',
};

/** Writes the site into `folder`, and removes whatever else is there. */
export async function buildSite(folder) {
  const { app, project } = await readApi({
    out: folder,
    router: 'repository',
    theme: 'manual',
    customCss: join(root, 'scripts/docs/site/style.css'),
    customJs: join(root, 'scripts/docs/site/search-field.js'),
    favicon: join(root, 'apps/demo/src/web/icon.svg'),
    searchInComments: true,
    searchInDocuments: true,
    visibilityFilters: {},
    navigation: { includeFolders: false },
    useFirstParagraphOfCommentAsSummary: true,
    hideGenerator: true,
    markdownLinkExternal: false,
    markdownItOptions: { html: true, linkify: false },
    markdownItLoader: (parser) => parser.core.ruler.push('label-cells', labelCells),
  });
  const { pages, files } = readPages();
  const documents = new Map(pages.map((page) => [addDocument(project, page), page]));
  const { renderer } = app;
  renderer.defineRouter('repository', routerFor(documents));
  renderer.defineTheme('manual', themeFor(pages));
  renderer.on(IndexEvent.PREPARE_INDEX, (event) => tuneSearch(event, documents, renderer.router));
  // A low priority runs this after TypeDoc has turned the Markdown into HTML.
  renderer.on(
    MarkdownEvent.PARSE,
    (event) => {
      if (documents.has(event.page.model)) event.parsedText = rewriteLinks(event.parsedText);
    },
    -1000,
  );
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the site.');

  for (const path of files) cpSync(join(root, path), join(folder, servedAs(path)));
  for (const [from, to] of Object.entries(MOVED)) {
    writeFileSync(join(folder, from), redirect(posix.relative(posix.dirname(from), to)));
  }
  copyFileSync(join(folder, 'README.html'), join(folder, 'index.html'));
}

/** On a phone a table's cells are stacked, so each cell needs the heading of its column. */
function labelCells({ tokens }) {
  let headings = [];
  let column = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'table_open') headings = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') headings.push(tokens[index + 1].content.replaceAll('`', ''));
    if (token.type === 'td_open') token.attrSet('data-column', headings[column++]);
  }
}

function addDocument(project, { title, text }) {
  const document = new DocumentReflection(title, project, [{ kind: 'text', text }], {});
  project.registerReflection(document);
  project.addChild(document);
  return document;
}

function routerFor(documents) {
  return class extends KindRouter {
    getIdealBaseName(reflection) {
      const page = documents.get(reflection);
      return page ? page.path.replace(/\.md$/, '') : `docs/api/${apiPath(reflection)}`;
    }

    /** TypeDoc's `index` page lists the packages, so it is the index of the reference. */
    getFileName(name) {
      return super.getFileName(name === 'index' ? 'docs/api/README' : name);
    }

    /** Gives an address to a search result that stands for one section of `document`. */
    addSection(section, document, anchor) {
      this.fullUrls.set(section, this.getFullUrl(document) + (anchor ? `#${anchor}` : ''));
    }
  };
}

function themeFor(pages) {
  return class extends DefaultTheme {
    buildNavigation(project) {
      const path = this.router.getFullUrl(project);
      const children = super.buildNavigation(project).filter((item) => item.children);
      return buildMenu(pages, { text: 'API reference', path, children });
    }

    getRenderContext(page) {
      const context = super.getRenderContext(page);
      const { header } = context;
      context.header = (props) => {
        if (props.model.isProject()) return JSX.createElement('h1', null, 'API reference');
        // A page of the manual has its own title.
        return props.model.isDocument() ? undefined : header(props);
      };
      return context;
    }
  };
}

function redirect(url) {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>This page has moved</title>
<link rel="icon" href="data:,"><script>location.replace('${url}' + location.hash)</script>
<p>This page has <a href="${url}">moved</a>.</p>`;
}
