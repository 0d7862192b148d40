// What the page keeps and shows when the visitor follows links.
import { describe, expect, test } from 'vitest';
import { cell, follow, home, isInView, page, PHONE, press, resultOf } from './visit.js';
import { texts, visit } from './visit.js';

describe('on a desktop', () => {
  visit();

  test('the maze is kept after following a link and going back', async () => {
    const maze = () => page.$$eval('[role=gridcell]', (all) => all.map((it) => it.ariaLabel));
    await press('#maze', 'Random walls');
    await page.check('#maze-diagonals');
    await cell(0, 0).click();
    const edited = await maze();
    await page.getByRole('link', { name: 'Docs', exact: true }).click();
    await page.waitForURL(/manual/);
    await page.goBack();
    await resultOf('integer-queue');
    expect([await maze(), await page.isChecked('#maze-diagonals')]).toEqual([edited, true]);
  });

  test('when breadth-first search finds a longer path, the page says why', async () => {
    expect(await texts('.reason')).toEqual([]);
    await page.check('#maze-diagonals');
    await press('#maze', 'Clear walls');
    for (const y of [5, 6, 7]) await cell(12, y).click();
    await cell(16, 4).click();
    const card = await page.textContent('[data-strategy=bfs]');
    expect(card).toMatch(/longer.*Breadth-first search counts moves/);
  });

  test('the list of scenarios keeps its place', async () => {
    const link = page.locator('#scenario-list a').last();
    await link.click();
    await expect.poll(() => link.getAttribute('aria-current')).toBe('true');
    expect([await isInView('[aria-current]'), await isInView('#scenario h3')]).toEqual([
      true,
      true,
    ]);

    const above = page.locator('#scenario-list a').nth(-4);
    const box = await above.boundingBox();
    await above.click();
    await expect.poll(() => above.getAttribute('aria-current')).toBe('true');
    expect(await above.boundingBox()).toEqual(box);
  });

  test('an unknown address gets a message, and a section does not', async () => {
    await page.goto(`${home}#nope`);
    const message = () => page.textContent('#scenario-error');
    await expect.poll(message).toContain('There is no scenario named "nope"');
    expect(await isInView('#scenario-error')).toBe(true);
    await page.goto(`${home}#heap`);
    await expect.poll(message).toBe('');
  });
});

describe('on a phone', () => {
  visit(PHONE);

  test('a table that is cut off says so, until it fits', async () => {
    await follow('stl-algorithms');
    const sign = () =>
      page.$eval('.result .scroller', (box) => getComputedStyle(box, '::after').content);
    await expect.poll(sign).toContain('Scroll sideways');
    await page.setViewportSize({ width: 880, height: 700 });
    await expect.poll(sign).toBe('none');
  });
});
