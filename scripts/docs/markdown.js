// Renders the API reference as Markdown, with typedoc-plugin-markdown.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { PageEvent, ReflectionKind } from 'typedoc';
import { MarkdownTheme, MemberRouter } from 'typedoc-plugin-markdown';
import { apiPath, readApi } from './model.js';

const NOTICE =
  '<!-- Generated from the TSDoc in packages/*/src by "npm run docs:api". Do not edit. -->';

/** Puts the pages of a package in one folder, whatever their kind. */
class PackageRouter extends MemberRouter {
  getIdealBaseName(reflection) {
    return apiPath(reflection);
  }
}

/** Lists only the names of the parameters in a signature, because the table below it has the types. */
class ShortSignatureTheme extends MarkdownTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    context.partials.signatureParameters = (parameters) => {
      const names = parameters.map(({ name, flags, defaultValue }) => {
        if (flags.isRest) return `...${name}`;
        return flags.isOptional || defaultValue ? `${name}?` : name;
      });
      return `(${names.join(', ')})`;
    };
    return context;
  }
}

/** Writes the reference into `folder`, and removes whatever else is there. */
export async function writeMarkdown(folder) {
  const { app, project } = await readApi({
    plugin: ['typedoc-plugin-markdown'],
    out: folder,
    router: 'package',
    theme: 'short-signatures',
    hidePageHeader: true,
    useCodeBlocks: true,
    expandObjects: true,
    expandParameters: true,
    indexFormat: 'table',
    parametersFormat: 'table',
    typeDeclarationFormat: 'table',
    pageTitleTemplates: {
      index: 'API reference',
      member: ({ rawName }) => rawName.replace(/<.*/, ''),
    },
  });
  app.renderer.defineRouter('package', PackageRouter);
  app.renderer.defineTheme('short-signatures', ShortSignatureTheme);
  app.renderer.on(PageEvent.END, (page) => {
    const contents = addMemberIndex(tidy(page.contents), page.model, app.renderer.router);
    page.contents = `${NOTICE}\n\n${contents}`;
  });
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the reference.');
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.endsWith('.md')) await formatDefinition(join(folder, name));
  }
}

/** The plugin does not indent the definition of a type alias. */
async function formatDefinition(file) {
  const markdown = readFileSync(file, 'utf8');
  const [, definition] = /^# .*\n\n```ts\n(type [^`]*)```/m.exec(markdown) ?? [];
  if (!definition) return;
  const formatted = await format(definition, { parser: 'typescript', singleQuote: true });
  writeFileSync(
    file,
    markdown.replace(definition, () => formatted),
  );
}

function tidy(markdown) {
  return (
    markdown
      // A table of type parameters without descriptions only repeats the signature.
      .replace(/^#+ Type Parameters\n\n\| Type Parameter \|( Default type \|)?\n(\|.*\n)+\n?/gm, '')
      .replace(/^#+ Returns\n\n`void`\n\n(?=#|\*\*\*)/gm, '')
      // The plugin starts a long union with a bar, which looks like a mistake inside a table.
      .replaceAll('| \\| ', '| ')
  );
}

/** Links to each member from the top of the page of a class or an interface. */
function addMemberIndex(markdown, model, router) {
  if (!model.kindOf(ReflectionKind.ClassOrInterface)) return markdown;
  const lines = (model.groups ?? [])
    .filter(({ title }) => title !== 'Constructors')
    .map(({ title, children }) => {
      const links = children.map((child) => `[\`${child.name}\`](#${router.getAnchor(child)})`);
      return `**${title}:** ${links.join(', ')}\n\n`;
    });
  return markdown.replace(
    /^## (Constructors|Properties|Methods)$/m,
    (heading) => `## Members\n\n${lines.join('')}${heading}`,
  );
}
