// The panels' controls: what they read, and where things are on the screen after they are used.
import { describe, expect, test } from 'vitest';
import { buttonOf, enter, isInView, page, PHONE, press, texts, visit } from './visit.js';

const row = (n) => texts(`#sort figure:nth-child(${n}) li span`);
const status = (section) => page.textContent(`${section} .status`);

describe('the sorting panel', () => {
  visit();

  test('every control uses the list that is in the field', async () => {
    await page.fill('#sort-field', '5, 3, 4');
    await page.selectOption('#sort select', '1');
    expect([await row(4), await page.inputValue('#sort-field')]).toEqual([['3'], '5, 3, 4']);

    await page.fill('#sort-field', '"New York" Rome');
    await press('#sort', 'Reverse');
    expect(await row(1)).toEqual(['Rome', 'New York']);
    expect(await page.inputValue('#sort-field')).toBe('Rome "New York"');

    await page.fill('#sort-field', '');
    await page.selectOption('#sort select', '5');
    expect(await page.textContent('#sort-error')).toBe('Type some words or numbers first.');
    expect(await page.inputValue('#sort select')).toBe('1');
  });

  test('a list is read as it was meant', async () => {
    for (const [list, sorted] of [
      ['3，1，20', ['1', '3', '20']],
      ['３、１；２０', ['1', '3', '20']],
      ['300,100,200', ['100', '200', '300']],
      ['"New York", "Rome"', ['Rome', 'New York']],
      ["['a, b', “c d e”, it's]", ['a, b', "it's", 'c d e']],
    ]) {
      await enter('#sort', list);
      expect(await row(2)).toEqual(sorted);
    }
  });

  test('a list that could be misread gets a message that names the cause', async () => {
    await enter('#sort', '2² 10³');
    expect(await status('#sort')).toContain('"2²" is not a number');
    await enter('#heap', '2²');
    expect(await page.textContent('#heap-error')).toContain('"2²" is not a whole number');
    for (const [list, unclear] of [
      ['1,000 250', '1,000'],
      ['1,000', '1,000'],
      ['250, 1,500', '1,500'],
      ['2,5; 3,75', '2,5'],
    ]) {
      await enter('#sort', list);
      expect(await page.textContent('#sort-error')).toContain(`"${unclear}" could be one number`);
    }
  });

  test('a longer list that ends up sorted gets a true caption, and positions stand apart', async () => {
    await enter('#sort', '3 1 2 '.repeat(5));
    expect(await texts('#sort li.unsorted')).toEqual([]);
    const caption = await page.textContent('#sort figure:nth-child(5) figcaption span');
    expect(caption).toBe('this list happened to end up fully sorted');
    expect((await texts('#sort figure:nth-child(2) li'))[0]).toBe('1 #2');
  });
});

describe('the cache panel', () => {
  visit();

  test.each([601, 912, 1024, 1280])('no key breaks across lines at %i pixels', async (width) => {
    await page.setViewportSize({ width, height: 900 });
    await page.selectOption('#lru select', '6');
    for (const key of ['mango', 'apple', 'watermelon', 'pomegranate']) await enter('#lru', key);
    const lines = await page.$$eval('.recency bdi', (keys) =>
      keys.map(({ firstChild }) => {
        const range = new Range();
        range.selectNode(firstChild);
        return range.getClientRects().length;
      }),
    );
    expect(lines).toEqual([1, 1, 1, 1, 1, 1]);
  });
});

describe('on a small phone', () => {
  visit({ ...PHONE, viewport: { width: 375, height: 667 } });

  /** Scrolls a button to the `block` part of the screen, taps it, and checks that it stays put. */
  async function tapAt(block, section, name, times = 1) {
    const button = buttonOf(section, name);
    await button.evaluate((element, block) => element.scrollIntoView({ block }), block);
    const { x, y } = await button.boundingBox();
    for (let tap = 0; tap < times; tap++) {
      await page.touchscreen.tap(x + 10, y + 10);
      expect(Math.abs((await button.boundingBox()).y - y)).toBeLessThan(2);
    }
  }

  test('the controls never move under the finger', async () => {
    await page.fill('#tree-field', '96 97 98 99 100 101');
    await tapAt('end', '#tree', 'Add', 2);
    expect(await texts('#tree svg text')).toHaveLength(2 * 22);
    await tapAt('center', '#tree', 'Add random', 8);
    await tapAt('center', '#tree', 'Clear');
    await tapAt('center', '#tree', 'Undo', 3);
    await tapAt('center', '#heap', 'Push random', 5);
    await page.fill('#sort-field', '');
    await tapAt('center', '#sort', 'Reverse');
  });

  test.each(['start', 'center', 'end'])(
    'with the button at the %s of the screen, a change is in view and the status names it',
    async (block) => {
      await enter('#tree', '100 101 102 103 104 105 106 999');
      await enter('#tree', '998');
      await tapAt(block, '#tree', 'Undo');
      expect(await status('#tree')).toBe('Undone: removed 998.');
      expect(await isInView('#tree .focus')).toBe(true);
      expect(await texts('#tree svg:first-of-type .focus text')).toContain('106');

      // Slots 15 and 30 are the leftmost and the rightmost leaf.
      for (const [filler, slot] of [
        ['90 '.repeat(3), 15],
        ['90 '.repeat(14), 30],
      ]) {
        await enter('#heap', filler);
        await page.fill('#heap-field', '999');
        await tapAt(block, '#heap', 'Push');
        expect(await status('#heap')).toContain(`The 999 is in slot ${slot}`);
        expect(await isInView('#heap .moved:is(.node, li)')).toBe(true);
      }
    },
  );
});
