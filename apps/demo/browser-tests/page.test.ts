import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import cases from '../src/testing/scenarios.json';
import {
  cell,
  enter,
  follow,
  numbers,
  overflow,
  page,
  press,
  resultOf,
  shapes,
  site,
  texts,
  visit,
} from './visit.js';

visit();

describe('scenarios', () => {
  test('each has a link, a result, and the source that is on disk', async () => {
    const root = new URL('../src/scenarios/', import.meta.url);
    const paths = readdirSync(root, { recursive: true });
    expect(await page.locator('#scenario-list a').count()).toBe(Object.keys(cases).length);
    for (const id of Object.keys(cases)) {
      await follow(id);
      const path = paths.find((candidate) => candidate.endsWith(`${id}.ts`));
      expect((await texts('.source code'))[0]).toBe(readFileSync(new URL(path, root), 'utf8'));
      expect(await page.textContent('.result')).not.toContain('cannot run here');
    }
  });

  test('worker-queue runs on Web Workers', async () => {
    let workers = 0;
    page.on('worker', () => workers++);
    await follow('worker-queue');
    expect(await texts('.result .sequence li')).toEqual(cases['worker-queue'].expected.order);
    expect((await texts('.result dd')).slice(-3)).toEqual(['1,000', '1,000', '499,500']);
    expect(workers).toBe(3);
  });

  test('without the isolation headers, worker-queue names them', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await page.goto(`${site.plainUrl}#worker-queue`);
    await expect
      .poll(() => page.textContent('.result'))
      .toMatch(/cannot run here.*Opener-Policy: same-origin.*Embedder-Policy: require-corp/);
    expect(await overflow()).toBe(0);
  });

  test('a link opens its scenario on a fresh page, and Back returns to it', async () => {
    await follow('triage');
    await page.reload();
    const cells = () => texts('.result td:nth-child(2)');
    await expect.poll(cells).toEqual(cases.triage.expected);
    await page.getByRole('link', { name: "Java's PriorityBlockingQueue" }).press('Enter');
    // The name of an error class must survive minifying.
    await expect.poll(() => texts('.result dd')).toContain('QueueClosedError');
    await page.goBack();
    await expect.poll(cells).toEqual(cases.triage.expected);
  });
});

describe('the maze', () => {
  const lengths = () => texts('#maze-results dl div:last-child dd');

  test('a dragged wall cuts the goal off, and a gap in it lets every strategy through', async () => {
    await press('#maze', 'Clear walls');
    expect((await lengths()).slice(1)).toEqual(['20', '20', '20', '20']);
    await cell(10, 0).hover();
    await page.mouse.down();
    await cell(10, 12).hover();
    await page.mouse.up();
    expect(await texts('.verdict')).toEqual(Array(5).fill('no path'));
    expect(await numbers('#maze-results dl div:first-child dd')).toEqual(Array(5).fill(130));
    await cell(10, 5).click();
    expect((await lengths()).slice(1, 4)).toEqual(['22', '22', '22']);
    await page.check('#maze-diagonals');
    expect((await lengths()).slice(2, 4)).toEqual(['20.83', '20.83']);
    const spills = (cards) => cards.filter((card) => card.scrollWidth > card.clientWidth).length;
    expect(await page.$$eval('#maze-results figure', spills)).toBe(0);
  });

  test('is drawn by keyboard, and rejects a start in a wall', async () => {
    await press('#maze', 'Clear walls');
    for (const key of ['Tab', 'Tab', 'ArrowRight', 'Space', 's']) await page.keyboard.press(key);
    expect(await cell(3, 6).getAttribute('aria-label')).toBe('3,6 wall');
    expect(await page.textContent('#maze-error')).toBe('The start cannot be inside a wall.');
    for (const key of ['ArrowRight', 'g']) await page.keyboard.press(key);
    expect((await lengths())[3]).toBe('4');
    await page.keyboard.press('Tab');
    expect(await page.locator('#maze-editor :focus').count()).toBe(0);
  });
});

describe('the structures', () => {
  test('the heap keeps each parent before its children', async () => {
    await press('#heap', 'Clear');
    await enter('#heap', '9 8, 7 6 5 4 -3');
    await enter('#heap', '8', 'Remove');
    await press('#heap', 'Pop smallest');
    const slots = await numbers('.slots li');
    expect(slots.toSorted()).toEqual([4, 5, 6, 7, 9]);
    expect(slots.filter((value, at) => at > 0 && value < slots[(at - 1) >> 1])).toEqual([]);
    expect((await numbers('#heap svg text')).toSorted()).toEqual([4, 5, 6, 7, 9]);
  });

  test('the tree rotates, and shows colour by shape and in words', async () => {
    await press('#tree', 'Clear');
    await enter('#tree', '1 2 3');
    expect(await shapes()).toEqual(['2 black (left: 1 red; right: 3 red)', '1 2 3 black']);
    const radius = (colour) => page.getAttribute(`.node.${colour} rect`, 'rx');
    expect(await radius('red')).not.toBe(await radius('black'));
    await enter('#tree', '1', 'Remove');
    expect(await shapes()).toEqual(['2 black (right: 3 red)', '2 3 black']);
  });

  test('the heap takes a random number', async () => {
    await press('#heap', 'Push random');
    expect(new Set(await numbers('.slots li')).size).toBe(13);
  });

  test('the tree undoes each step, shape and all, and marks what changed', async () => {
    const opening = await shapes();
    await enter('#tree', '7 8');
    expect(await texts('#tree .mark + text')).toEqual(['7', '8', '7', '8']);
    await enter('#tree', '50', 'Remove');
    await press('#tree', 'Clear');
    await press('#tree', 'Undo');
    await press('#tree', 'Undo');
    expect([await texts('#tree .chips li'), await texts('#tree .mark + text')]).toEqual([
      ['added 50'],
      ['50', '50'],
    ]);
    await press('#tree', 'Undo');
    expect([await texts('#tree .chips li'), await shapes()]).toEqual([
      ['removed 7', 'removed 8'],
      opening,
    ]);
    await press('#tree', 'Undo');
    expect(await page.textContent('#tree .status')).toBe('There is nothing to undo.');
  });

  test('the sorts differ only among ties, and selection agrees with them', async () => {
    const row = (n) => texts(`#sort figure:nth-child(${n}) li span`);
    const [list, stable, unstable] = [await row(1), await row(2), await row(3)];
    expect(stable).toEqual(list.toSorted((a, b) => a.length - b.length));
    expect(unstable.map((word) => word.length)).toEqual(stable.map((word) => word.length));
    const moved = unstable.filter((word, at) => word !== stable[at]);
    expect([moved.length > 0, await texts('#sort li.moved span')]).toEqual([true, moved]);
    await enter('#sort', '10, 9 -1.5 100 9');
    expect([await row(4), await texts('#sort li.chosen span')]).toEqual([
      ['-1.5', '9', '9'],
      ['9'],
    ]);
    await enter('#sort', '<b>long</b> <i>');
    expect(await row(2)).toEqual(['<i>', '<b>long</b>']);
  });

  test('no nodes overlap in a full tree, at any node size', async () => {
    await enter('#tree', Array.from({ length: 24 }, (_, at) => 100 + at).join(' '));
    for (const length of ['2', '3', '8']) {
      await page.selectOption('#tree select', length);
      const boxes = await page.$$eval('#tree rect:not(.mark)', (all) =>
        all.map((rect) => rect.getBoundingClientRect().toJSON()),
      );
      const overlap = (a, b) => a !== b && a.top === b.top && a.left < b.right && b.left < a.right;
      expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
      expect(await texts('#tree svg text')).toHaveLength(80);
    }
  });

  test('the cache moves a hit to the recent end, and evicts from the other', async () => {
    await press('#lru', 'Clear');
    await page.selectOption('#lru select', '2');
    for (const key of ['a', 'b', 'a', 'c']) await enter('#lru', key);
    expect(await texts('.recency .key')).toEqual(['a', 'c']);
    expect(await page.textContent('#lru .status')).toContain('Evicted "b"');
    await enter('#lru', 'a', 'Remove');
    expect(await texts('.recency .key')).toEqual(['c']);
  });

  test.each([
    ['#heap', '', 'Push', 'Type a number first.'],
    ['#heap', '1 2.5', 'Push', '"2.5" is not a whole number'],
    ['#heap', '1 '.repeat(30), 'Push', 'room for 31'],
    ['#heap', '4 4', 'Remove', 'There is no 4'],
    ['#tree', '<b>1</b>', 'Add', '"<b>1</b>" is not a whole number'],
    ['#tree', '50 51', 'Remove', 'There is no 51'],
    ['#sort', ' ', 'Sort', 'Type some words or numbers first.'],
    ['#sort', 'a '.repeat(61), 'Sort', 'room for 60'],
    ['#lru', ' ', 'Request', 'Type a key first.'],
    ['#lru', 'k'.repeat(25), 'Request', 'up to 24 characters'],
  ])(
    '%s rejects %j with a message, and changes nothing',
    async (section, text, button, message) => {
      const before = await page.innerHTML(`${section} .stage`);
      await enter(section, text, button);
      expect(await page.textContent(`${section}-error`)).toContain(message);
      expect(await page.getAttribute(`${section}-field`, 'aria-invalid')).toBe('true');
      expect(await page.inputValue(`${section}-field`)).toBe(text);
      expect(await page.innerHTML(`${section} .stage`)).toBe(before);
    },
  );

  test('typed markup is shown as text', async () => {
    await enter('#lru', '<img src=x>');
    expect((await texts('.recency .key')).at(-1)).toBe('<img src=x>');
    expect(await page.locator('#lru img').count()).toBe(0);
  });
});

test('the install line stands beside a link to the manual, whose own links work', async () => {
  expect(await page.textContent('.install code')).toContain('npm install');
  await page.getByRole('link', { name: 'Read the docs' }).click();
  await page.locator('.col-content').getByRole('link', { name: '@sortkit/tree' }).first().click();
  await page.waitForURL('**/manual/packages/tree/README.html');
  expect(await page.textContent('h1')).toBe('@sortkit/tree');
});

test('a phone shows no keyboard hints, and keeps code inside its box', async () => {
  expect(await page.isVisible('#maze-keys')).toBe(true);
  await page.setViewportSize({ width: 320, height: 640 });
  await follow('triage');
  expect(await page.isVisible('#maze-keys')).toBe(false);
  const spills = (all) =>
    all
      .filter(
        (code) =>
          code.getBoundingClientRect().right >
          code.closest('figure, .card, .hero, footer').getBoundingClientRect().right,
      )
      .map((code) => code.textContent);
  expect(await page.$$eval('code', spills)).toEqual([]);
});

test('nothing is wider than a small phone', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await enter('#heap', '999 '.repeat(19));
  await enter('#lru', 'W'.repeat(24));
  await enter('#sort', 'W'.repeat(20));
  for (const id of Object.keys(cases)) {
    await page.selectOption('#scenario-picker select', id);
    await resultOf(id);
    expect([id, await overflow()]).toEqual([id, 0]);
  }
});
