import { dirname } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { demo, failure, file, json, sample } from '../testing/demo.js';

afterEach(() => vi.restoreAllMocks());

test('without arguments, every scenario is shown with its title', async () => {
  const { code, out } = await demo([]);
  expect(code).toBe(0);
  for (const [id, title] of Object.entries(await json('list'))) {
    expect(out).toContain(`${title}  [${id}]\n`);
  }
  expect(out).not.toMatch(/NaN|\[object/);
});

test('run takes several ids, with --json on either side', async () => {
  const { out } = await demo(['--json', 'run', 'toast', 'pairs']);
  expect(Object.keys(JSON.parse(out))).toEqual(['toast', 'pairs']);
});

test.each([
  ['tirage', 'triage'],
  ['LRU', 'lru-cache'],
  ['dijkstra_named', 'dijkstra-named'],
])('the unknown id %s suggests %s, and nothing runs', async (typed, id) => {
  expect(await failure('run', 'toast', typed)).toContain(`Did you mean "${id}"?`);
});

test.each([
  ['rout', 'Did you mean route?'],
  ['--jsno', 'Did you mean --json?'],
  ['route', "required option '--from <node>'"],
  ['huffman', "missing required argument 'file'"],
  ['huffman a b', 'too many arguments'],
  ['route a --from 0', 'a whole number from 1'],
  ['cache a --max 2.5', 'a whole number from 1'],
  ['cache a --max 8388609', 'from 1 to 8,388,608'],
  ['maze a --from 1', 'a column and a row'],
  ['maze a --strategy best', 'dfs, bfs, dijkstra, astar, greedy'],
  ['maze a --cases b --to 1,1', 'cannot be used with'],
])('refuses "%s"', async (line, message) => {
  expect(await failure(...line.split(' '))).toContain(message);
});

test('help succeeds', async () => {
  expect(await demo(['maze', '--help'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('--strategy'),
    err: '',
  });
});

test('colour is for a terminal without NO_COLOR, and changes no text', async () => {
  const plain = (await demo([])).out;
  const coloured = (await demo([], { isTTY: true })).out;
  expect(coloured).toContain('\x1b[33mHowdy?');
  expect(stripVTControlCharacters(coloured)).toBe(plain);
  expect((await demo([], { isTTY: true, env: { NO_COLOR: '1' } })).out).toBe(plain);
});

test('control characters in keys, names, lines and options are spelled out', async () => {
  const text = 'a\x1b[2J\x07\x7f\x9b\u202eb';
  const runs = [
    ['cache', file(text), '--max', '1'],
    ['cache', file(text), '--max', '1', '--json'],
    ['route', file(text), '--from', '1'],
    ['huffman', text],
    ['cache', 'input', '--max', text],
    ['run', text],
    [text],
  ];
  for (const args of runs) {
    const { out, err } = await demo(args);
    expect(out + err).toContain('a\\u001b[2J\\u0007\\u007f\\u009b\\u202eb');
    expect((out + err).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  }
  expect((await json('cache', file(text), '--max', '1')).mostRequested[0].key).toBe(text);
});

test('a slow run shows progress on a terminal alone, and clears it', async () => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 500));
  const args = ['route', sample('town.gr'), '--from', '1', '--json'];
  const { out, err } = await demo(args, { isTTY: true });
  expect(err).toMatch(/Reading: 100.0%.*Searching/s);
  expect(err.endsWith('\r\x1b[K')).toBe(true);
  expect(await demo(args)).toEqual({ code: 0, out, err: '' });
});

test.each([
  ['demo', 'sortkit', 'node cli.js', 0],
  ['demo', '@sortkit/demo', 'node cli.js', 0],
  ['npx', '@sortkit/heap', 'sortkit-demo', 0],
  ['demo', 'other', 'cd data && sortkit-demo', 1],
  ['npx', 'other', 'cd data && sortkit-demo', 1],
])(
  'a path is from INIT_CWD only if npm moved us: %s, %s, %s',
  async (event, name, script, code) => {
    const env = {
      INIT_CWD: dirname(sample('maze.txt')),
      npm_lifecycle_event: event,
      npm_package_name: name,
      npm_lifecycle_script: script,
    };
    expect((await demo(['maze', 'maze.txt'], { env })).code).toBe(code);
  },
);
