// How `changeset version` words a changelog: what changed for users, without commit hashes.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

exports.getReleaseLine = async ({ summary }) => {
  const text = summary.trim();
  return text.startsWith('- ') ? text : `- ${text.replace(/\n(?=.)/g, '\n  ')}`;
};

exports.getDependencyReleaseLine = async (_changesets, dependencies) =>
  dependencies
    // A dependency's first release asks nobody to upgrade.
    .filter(({ dir }) => existsSync(join(dir, 'CHANGELOG.md')))
    .map(({ name, newVersion }) => `- Requires \`${name}\` ${newVersion}.`)
    .join('\n');
