// A user's minifier cannot know which properties are private, so the build shortens the tree's. That
// takes 4% off its bundles; the other packages have mostly `#fields`, and gain nothing.

/**
 * Properties that only the tree's mechanism declares and reads, never by a string. The tests run on
 * shortened sources, so they fail if a name is listed that users, compare or the runtime know.
 */
const PRIVATE_NAMES = `
  index version hints parent red lowHint stamps keyAt exact measure select start leftCount end node
  previous hinter tied low natural afterTies backward guide handle step wait layout upper remaining
  noteLow runs itemAt doubt skip fold collection noteChange moveTo emptyAt appending least scale
  measuredAt isExact clampedRank stamp narrow resume startUnranked hasValues rankAmongTies
`
  .trim()
  .split(/\s+/);

/** One for each name, the commonest in minified code first. */
const LETTERS = 'etnrisoaculhdfpmgyvbwxkjqzETNRISOACULHDFPMGYVBWXKJQZ';

/** The tree's sources, and the one test that damages a tree from inside. */
const SOURCE = /packages[\\/]tree[\\/]src[\\/]((core[\\/])?[\w-]+|inspect\.test)\.ts$/;

/** The esbuild options that shorten the names in one of the tree's files; else `undefined`. */
export function shortNamesFor(path) {
  if (!SOURCE.test(path)) return undefined;
  return {
    mangleProps: new RegExp(`^(${PRIVATE_NAMES.join('|')})$`),
    // Fixed, so that all files and both module formats agree.
    mangleCache: Object.fromEntries(PRIVATE_NAMES.map((name, i) => [name, LETTERS[i]])),
  };
}
