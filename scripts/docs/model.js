// Reads the packages' public API into TypeDoc's model, from which the Markdown reference, the
// site and the check for missing documentation are all produced.
import { join } from 'node:path';
import { Application, Comment, Converter, ReflectionKind, TSConfigReader } from 'typedoc';
import { entryPoints, publicPackages, root } from '../lib/workspace.js';
import { replaceHelperTypes } from './helper-types.js';
import { simplify } from './simplify.js';

const entries = publicPackages().flatMap((manifest) =>
  entryPoints(manifest).map((entry) => ({ ...entry, description: manifest.description })),
);

/** Returns a TypeDoc `app` with `options`, and the `project` that it has read. */
export async function readApi(options = {}) {
  const app = await Application.bootstrapWithPlugins(
    {
      name: 'sortkit',
      entryPoints: entries.map(({ source }) => source.replaceAll('\\', '/')),
      tsconfig: join(root, 'scripts/docs/tsconfig.json'),
      // `npm run typecheck` reports type errors.
      skipErrorChecking: true,
      excludeExternals: true,
      excludeInternal: true,
      excludeProtected: true,
      disableGit: true,
      disableSources: true,
      includeHierarchySummary: false,
      readme: 'none',
      sort: ['static-first', 'alphabetical'],
      groupOrder: ['Classes', 'Functions', 'Constructors', 'Properties', 'Methods', '*'],
      validation: { notExported: false },
      logLevel: 'Warn',
      ...options,
    },
    [new TSConfigReader()],
  );
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    nameModules(context.project);
    replaceHelperTypes(context);
    simplify(context.project);
  });
  // A low priority runs this after TypeDoc has resolved the links that it can.
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => linkPackages(project), -1000);
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the packages.');
  return { app, project };
}

/** Returns the path of an API page without its extension, relative to `docs/api`. */
export function apiPath(reflection) {
  if (reflection.isProject()) return 'README';
  const isModule = reflection.kindOf(ReflectionKind.Module);
  const [, folder, subpath] = (isModule ? reflection : reflection.parent).name.split('/');
  return `${folder}/${isModule ? (subpath ?? 'README') : reflection.name}`;
}

/** Names each module as users import it. */
function nameModules(project) {
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const { fileName } = project.getSymbolIdFromReflection(module);
    const { specifier, description } = entries.find(({ source }) => source === join(fileName));
    module.name = specifier;
    const isMain = specifier.split('/').length === 2;
    const text = isMain ? description : `The exports of the entry point \`${specifier}\`.`;
    module.comment ??= new Comment([{ kind: 'text', text }]);
  }
}

/** Resolves `{@link Name}` and `{@link Name.member}` where the source file does not import `Name`. */
function linkPackages(project) {
  for (const { comment } of Object.values(project.reflections)) {
    const tags = comment?.blockTags.flatMap(({ content }) => content) ?? [];
    for (const part of [...(comment?.summary ?? []), ...tags]) {
      if (part.tag !== '@link' || typeof part.target === 'string' || part.target?.id) continue;
      const [, name, label] = /^(\S*)[\s|]*([^]*)$/.exec(part.text.trim());
      const target = project.children.map((module) => module.getChildByName(name)).find(Boolean);
      if (target) Object.assign(part, { target, text: label || name });
    }
  }
}
