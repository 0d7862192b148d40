import { Command, CommanderError } from 'commander';
import { InputError } from '../files/input-error.js';
import { escapeControls } from './escape.js';
import { addFileCommands } from './file-commands.js';
import { Printer } from './printer.js';
import { addScenarioCommands } from './scenario-commands.js';
import type { Terminal } from './terminal.js';

const EXAMPLES = `
Without a command, every scenario runs.

Examples:
  sortkit-demo run triage lru-cache
  sortkit-demo route roads.gr --from 1 --to 12
  sortkit-demo maze maze.txt --strategy bfs
  sortkit-demo cache requests.txt --max 500 --json`;

/** Runs the command line on `args`, and gives the exit code. */
export async function main(args: string[], terminal: Terminal): Promise<number> {
  const printError = (message: string): unknown =>
    terminal.stderr.write(`${escapeControls(message)}\n`);
  const program = new Command('sortkit-demo')
    .description(
      'Worked examples of the sortkit collections, and classic algorithms on your files.',
    )
    .option('--json', 'print the result as one JSON object')
    .commandsGroup('Help:')
    .helpCommand(true)
    .addHelpText('after', EXAMPLES)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      outputError: (text) => printError(text.trim().replaceAll('\n', ' ')),
    })
    .exitOverride();
  const printer = new Printer(terminal);
  addScenarioCommands(program, printer);
  addFileCommands(program, terminal, printer);

  try {
    // Not commander's default command, which would take a mistyped command for a scenario.
    const bare = args.every((arg) => arg === '--json');
    await program.parseAsync(bare ? ['run', ...args] : args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    if (!(error instanceof InputError)) throw error;
    printError(`error: ${error.message}`);
    return 1;
  }
}
