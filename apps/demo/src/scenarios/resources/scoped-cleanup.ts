/* eslint-disable @typescript-eslint/no-unused-vars -- a guard is there only to be disposed */
import { errorName } from '../error-name.js';
import { type OpenFile, temporaryFolder } from '../node-files.js';
import { Log, type Colour } from './guards.js';

type Input = { scope: string; lines: (string | { colour: Colour; text: string })[] };
type Written = { fileText: string; fileClosed: boolean };
type Result = Written & {
  log: string[];
  colours: Colour[];
  releasedAfterThrow: boolean;
  releasedAfterReturn: boolean;
};

export const input: Input = {
  scope: 'Main',
  lines: ['Hello!', { colour: 'yellow', text: 'Howdy?' }, 'Bye!'],
};

function greet(log: Log, { scope, lines }: Input, now: () => number): void {
  using _timer = log.timer(scope, now);
  using _section = log.section(scope);
  for (const line of lines) {
    using _colour = typeof line === 'string' ? null : log.inColour(line.colour);
    log.write(typeof line === 'string' ? line : line.text);
  }
} // Released in reverse: the section ends, then the timer stops.

function isReleasedAfter(exit: 'throw' | 'return'): boolean {
  const log = new Log();
  errorName(() => {
    using _section = log.section('Work');
    if (exit === 'throw') throw new Error('Out of paper');
    if (exit === 'return') return;
    log.write('Never reached');
  });
  return log.lines[1]?.text === 'End Work';
}

function writeFile(text: string): Written {
  using folder = temporaryFolder();
  let used: OpenFile;
  {
    using file = folder.create('greeting.txt');
    file.write(text);
    used = file;
  }
  return { fileText: folder.read('greeting.txt'), fileClosed: !used.isOpen() };
}

export function run(greeting: Input): Result {
  const log = new Log();
  let time = 0;
  greet(log, greeting, () => (time += 5));
  const spoken = log.lines.slice(1, 1 + greeting.lines.length);
  return {
    log: log.lines.map((line) => line.text),
    colours: spoken.map((line) => line.colour),
    releasedAfterThrow: isReleasedAfter('throw'),
    releasedAfterReturn: isReleasedAfter('return'),
    ...writeFile(`${spoken[0].text}\n`),
  };
}
