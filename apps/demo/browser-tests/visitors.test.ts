// What a visitor does, on the static build and the dev server, by mouse and by touch.
import { describe, expect, test } from 'vitest';
import {
  buttonOf,
  cell,
  DESKTOP,
  enter,
  follow,
  page,
  PHONE,
  press,
  resultOf,
  shapes,
  texts,
  visit,
} from './visit.js';

const row = (n) => texts(`#sort figure:nth-child(${n}) li span`);
const status = (section) => page.textContent(`${section} .status`);
const walls = () => page.locator('#maze-editor .wall').count();

describe.each([
  ['the static build, on a phone', PHONE, 'url'],
  ['the dev server, on a phone', PHONE, 'devUrl'],
  ['the dev server, on a desktop', DESKTOP, 'devUrl'],
])('%s', (_, device, address) => {
  visit(device, address);
  const tap = (locator) => (device.hasTouch ? locator.tap() : locator.click());

  test('numbers go by value however they are written, and a word among them is named', async () => {
    for (const [list, sorted] of [
      ['2.5, 10, 0.75, .5', '.5 0.75 2.5 10'],
      ['1e3; 2.; −5; 999', '−5 2. 999 1e3'],
      ['[100, "20", -Infinity]', '-Infinity 20 100'],
      ['9007199254740993 9007199254740992', '9007199254740992 9007199254740993'],
    ]) {
      await enter('#sort', list);
      expect([(await row(2)).join(' '), await status('#sort')]).toEqual([
        sorted,
        expect.stringContaining('by value'),
      ]);
    }
    await enter('#sort', '2.5 10 1O0');
    expect(await status('#sort')).toBe('Sorted 3 items by length, because "1O0" is not a number.');
    await enter('#tree', '(−7; 1e2)');
    expect(await status('#tree')).toBe('Added -7, 100.');
  });

  test('the opening list sets the sorts apart, and a short one says why it does not', async () => {
    expect(await row(3)).not.toEqual(await row(2));
    expect((await texts('#sort li.unsorted')).length).toBeGreaterThan(3);
    await enter('#sort', 'bb a cc d');
    expect(await page.textContent('#sort .stage')).toMatch(
      /equal items in a list of more than 12.*up to 12 items ends up fully sorted/,
    );
  });

  test('messages are true, and the field keeps the list', async () => {
    await enter('#sort', '3 1 2');
    await page.selectOption('#sort select', '10');
    expect(await status('#sort')).toBe('Selected the whole list, which has 3 items.');
    expect(await page.inputValue('#sort-field')).toBe('3 1 2');
    await tap(buttonOf('#sort', 'Reverse'));
    expect([await status('#sort'), await page.inputValue('#sort-field')]).toEqual([
      'Reversed 3 items.',
      '2 1 3',
    ]);
    for (const [section, name] of [
      ['#heap', 'Push'],
      ['#tree', 'Add'],
      ['#lru', 'Request'],
      ['#sort', 'Sort'],
    ]) {
      await page.fill(`${section}-field`, '7');
      await buttonOf(section, name).dblclick();
      expect([await page.textContent(`${section}-error`), await status(section)]).toEqual([
        '',
        expect.stringMatching(/7|1 item/),
      ]);
    }
  });

  test('the controls agree with the panels after Back and after a reload', async () => {
    const leave = async () => {
      await page.getByRole('link', { name: 'Docs', exact: true }).click();
      await page.waitForSelector('.tsd-page-toolbar');
      await page.goBack();
    };
    for (const comeBack of [leave, () => page.reload()]) {
      for (const [section, value] of [
        ['#tree', '8'],
        ['#lru', '2'],
        ['#sort', '10'],
      ])
        await page.selectOption(`${section} select`, value);
      await page.check('#maze-diagonals');
      await comeBack();
      await resultOf('integer-queue');
      const value = (section) => page.inputValue(`${section} select`);
      expect(await texts('.stage figcaption code')).toEqual(
        expect.arrayContaining([
          `new TreeSet({ nodeSize: ${await value('#tree')} })`,
          `new LruCache(${await value('#lru')})`,
          `smallest(list, ${await value('#sort')}, byLength)`,
        ]),
      );
      const isDiagonal = /\d\.\d/.test(await page.textContent('#maze-status'));
      expect(await page.isChecked('#maze-diagonals')).toBe(isDiagonal);
    }
  });

  test('Undo goes back over a new node size, and Clear empties the log', async () => {
    const opening = await shapes();
    await enter('#tree', '7');
    const added = await shapes();
    await page.selectOption('#tree select', '2');
    for (const before of [added, opening]) {
      await tap(buttonOf('#tree', 'Undo'));
      expect([await shapes(), await page.inputValue('#tree select')]).toEqual([before, '4']);
    }
    await press('#lru', 'Clear');
    expect(await texts('.requests li')).toEqual([]);
    expect(await page.textContent('#lru .stage')).toContain('hits 0, misses 0');
  });

  test.each(['light', 'dark'])(
    'long keys are legible in the %s, and a new one is in view',
    async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      // The page never scrolls by itself, so scroll just far enough to show the whole form.
      await page.$eval('#tree form', (form) => form.scrollIntoView({ block: 'end' }));
      await enter('#tree', '100 101 102 103 104 105 888 -88 -89');
      await enter('#tree', '999');
      const keys = await page.$$eval('#tree svg text', (all) =>
        all.map((text) => {
          const mark = text.previousElementSibling.matches('.mark') && text.previousElementSibling;
          const ground = mark || text.parentNode.firstChild;
          const shade = (part) =>
            getComputedStyle(part)
              .fill.match(/\d+/g)
              .reduce((sum, n) => sum + n / 3, 0);
          const [box, frame] = [text, ground].map((part) => part.getBoundingClientRect().toJSON());
          return { box, frame, isNew: !!mark, contrast: Math.abs(shade(text) - shade(ground)) };
        }),
      );
      for (const { box, frame, contrast } of keys) {
        expect([
          box.left > frame.left,
          box.right < frame.right,
          box.height > 11,
          contrast > 120,
        ]).not.toContain(false);
        const next = keys.filter((key) => key.box.top === box.top && key.box.left > box.left);
        expect(Math.min(...next.map((key) => key.box.left - box.right))).toBeGreaterThan(7);
      }
      const [first, second] = keys.filter(({ isNew }) => isNew).map(({ box }) => box);
      const { width, height } = device.viewport;
      expect([
        first.top > 0,
        first.bottom < height,
        first.right < width,
        second.right < width,
      ]).not.toContain(false);
    },
  );

  test('a refusal does not move the maze, and a goal that is walled in is shown to be', async () => {
    await page.check('[name=tool][value=start]');
    await tap(cell(6, 0));
    const box = await cell(8, 2).boundingBox();
    expect(await page.textContent('#maze-error')).toContain('inside a wall');
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
    expect([await cell(8, 2).textContent(), await cell(8, 2).boundingBox()]).toEqual(['S', box]);

    await page.check('[name=tool][value=wall]');
    for (const [x, y] of [
      [21, 6],
      [23, 6],
      [22, 5],
      [22, 7],
    ])
      await tap(cell(x, y));
    expect(await page.textContent('#maze-status')).toContain('the goal is walled off');
    expect((await page.locator('#maze-status').boundingBox()).width).toBeGreaterThan(200);
  });

  test.runIf(device.hasTouch)('a finger draws walls, and a pinch zooms without one', async () => {
    await cell(12, 11).scrollIntoViewIfNeeded();
    const { x, y } = await cell(12, 11).boundingBox();
    const session = await page.context().newCDPSession(page);
    async function gesture(fingersAt) {
      for (let step = 0; step <= 10; step++) {
        const touchPoints = fingersAt(step).map((dx, id) => ({ x: x + dx, y: y + 5, id }));
        await session.send('Input.dispatchTouchEvent', {
          type: step ? 'touchMove' : 'touchStart',
          touchPoints,
        });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    const before = await walls();
    await gesture((step) => [5 + 4 * step]);
    const drawn = await walls();
    await gesture((step) => [-20 - 6 * step, 70 + 6 * step]);
    await expect.poll(() => page.evaluate(() => visualViewport.scale)).toBeGreaterThan(1.2);
    expect([drawn > before + 2, await walls()]).toEqual([true, drawn]);
  });

  test('the worker scenario says that it is running, and the one with a file runs', async () => {
    const { promise: isShown, resolve } = deferred();
    await page.route(/worker/, async (route) => (await isShown, route.continue()));
    await page.evaluate(() => (location.hash = 'worker-queue'));
    await expect.poll(() => page.textContent('.result')).toBe('Running…');
    resolve();
    await resultOf('worker-queue');
    expect(await texts('.result dd')).toContain('499,500');
    await follow('scoped-cleanup');
    expect((await texts('.result dd')).slice(-2)).toEqual(['"Hello!\\n"', 'yes']);
  });
});

function deferred() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}
