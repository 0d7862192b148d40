import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

/** The members that a row's code names: those that stand alone, and those that it calls. */
function namesIn(row) {
  const spans = row.match(/`[^`]+`/g) ?? [];
  return spans.flatMap((span) => span.match(/(?<=^`)\w+(?=`$)|(?<!new )\b\w+(?=\()/g) ?? []);
}

/**
 * Holds the table under a heading of the manual to `checks`, one for each row. A check gives what
 * the peer answers and what we do, which must be equal, and has to use each name in its row.
 */
export function checkRows(page, heading, checks) {
  const text = readFileSync(new URL(`../../../../${page}`, import.meta.url), 'utf8');
  const section = text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`));
  const rows = section.match(/^\|.*/gm).slice(2);

  describe(heading, () => {
    test('each row has a check', () => expect(checks).toHaveLength(rows.length));
    for (const [i, row] of rows.entries()) {
      test(row.replace(/ +/g, ' '), async () => {
        const [theirs, ours] = await checks[i]();
        expect(theirs).toBeDefined();
        expect(ours).toEqual(theirs);
        const used = `${checks[i]}`.match(/\w+/g).concat('undefined');
        expect(namesIn(row).filter((name) => !used.includes(name))).toEqual([]);
      });
    }
  });
}

export const compare = (a, b) => a - b;
export const PAIRS = [30, 10, 40, 20].map((key) => [key, `v${key}`]);
/** Keys below, among, between and above those. */
const PROBES = [5, 10, 20, 25, 40, 45];

/** Makes checks whose two sides each get a new collection and a key, for each of the probes. */
export const beside = (makeOurs, makeTheirs) => (theirWay, ourWay) =>
  Object.assign(
    () => [
      PROBES.map((key) => theirWay(makeTheirs(), key)),
      PROBES.map((key) => ourWay(makeOurs(), key)),
    ],
    { toString: () => `${theirWay} ${ourWay}` },
  );

/** What `use` hands to its callback. */
export function collect(use) {
  const items = [];
  use((item) => void items.push(item));
  return items;
}
