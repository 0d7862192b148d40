// The site's menu. It follows the files, so a new page or folder needs no change here.
import { posix } from 'node:path';
import { servedAs } from './pages.js';

/** The folders of `docs/` that come before the API reference. All others come after it. */
const FOR_USERS = ['docs/guides', 'docs/recipes'];

/** Returns the menu as TypeDoc's navigation elements. `reference` is the API's element. */
export function buildMenu(pages, reference) {
  const [overview, ...rest] = pages.filter(({ isListed }) => isListed);
  const inPackages = rest.filter(({ path }) => path.startsWith('packages/'));
  const inFolders = rest.filter(({ path }) => /^docs\/.*\//.test(path));
  const others = rest.filter((page) => !inPackages.includes(page) && !inFolders.includes(page));
  const folders = [...new Set(inFolders.map(({ path }) => posix.dirname(path)))];
  const menusOf = (names) => names.map((folder) => folderMenu(folder, inFolders));
  return [
    { ...menuItem(overview), text: 'Overview' },
    { text: 'Packages', children: inPackages.map(menuItem) },
    ...menusOf(FOR_USERS.filter((folder) => folders.includes(folder))),
    reference,
    ...menusOf(folders.filter((folder) => !FOR_USERS.includes(folder))),
    ...others.map(menuItem),
  ];
}

/** Lists a folder's pages in the order in which its README links to them, and then by name. */
function folderMenu(folder, pages) {
  const inside = pages.filter(({ path }) => posix.dirname(path) === folder);
  const index = inside.find(({ path }) => path === `${folder}/README.md`);
  const order = [...(index?.targets ?? []), ...inside.map(({ path }) => path)];
  const children = inside
    .filter((page) => page !== index)
    .sort((a, b) => order.indexOf(a.path) - order.indexOf(b.path))
    .map(menuItem);
  const name = posix.basename(folder);
  return { text: name[0].toUpperCase() + name.slice(1), ...(index && menuItem(index)), children };
}

function menuItem({ title, path }) {
  return { text: title, path: servedAs(path) };
}
