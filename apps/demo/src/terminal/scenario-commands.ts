import { smallest } from '@sortkit/sort';
import type { Command } from 'commander';
import { distance } from 'fastest-levenshtein';
import { InputError } from '../files/input-error.js';
import { facts } from '../report/blocks.js';
import { quote } from '../report/format.js';
import { scenarios, themes } from '../scenarios/all.js';
import type { Scenario } from '../scenarios/scenario.js';
import type { Printer } from './printer.js';

/** Adds `run` and `list`. */
export function addScenarioCommands(program: Command, printer: Printer): void {
  program
    .command('run')
    .helpGroup('Scenarios:')
    .description('Run the named scenarios, or all of them')
    .argument('[id...]', 'ids that "list" shows')
    .action(async (ids: string[]) => {
      const chosen = ids.length === 0 ? scenarios : new Set(ids.map(findScenario));
      const results: Record<string, unknown> = {};
      for (const { id, title, lesson, run } of chosen) {
        const { result, blocks } = await run();
        results[id] = result;
        if (!program.opts().json) printer.section({ title, tag: id, lead: lesson }, blocks);
      }
      if (program.opts().json) printer.json(results);
    });

  program
    .command('list')
    .helpGroup('Scenarios:')
    .description('List the scenarios')
    .action(() => {
      if (program.opts().json) {
        printer.json(Object.fromEntries(scenarios.map(({ id, title }) => [id, title])));
        return;
      }
      const width = Math.max(...scenarios.map(({ id }) => id.length));
      for (const theme of themes) {
        const rows = theme.scenarios.map(({ id, title }) => [id.padEnd(width), title]);
        printer.section({ title: theme.title }, [facts(Object.fromEntries(rows))]);
      }
    });
}

function findScenario(id: string): Scenario {
  const found = scenarios.find((scenario) => scenario.id === id);
  if (found) return found;
  const ids = scenarios.map((scenario) => scenario.id);
  throw new InputError(
    `no scenario is called ${quote(id)}. Did you mean "${nearest(id, ids)}"? Use "list" to see them all.`,
  );
}

/** The name that is the fewest edits from `typed`. Names that contain it go first. */
function nearest(typed: string, names: string[]): string {
  const text = typed.toLowerCase();
  const containing = names.filter((name) => name.includes(text));
  const candidates = containing.length > 0 ? containing : names;
  return smallest(candidates, 1, (a, b) => distance(text, a) - distance(text, b))[0];
}
