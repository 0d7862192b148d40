// The page's main flows in Firefox. Puppeteer drives it, because Playwright needs its own build.
import puppeteer from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import cases from '../src/testing/scenarios.json';
import { findBrowser, serveSite } from './site.js';

let site, browser, page, faults;

beforeAll(async () => {
  const executablePath = findBrowser('FIREFOX_PATH', ['firefox', 'firefox-esr']);
  site = await serveSite();
  browser = await puppeteer.launch({ browser: 'firefox', executablePath });
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});
beforeEach(async () => {
  faults = [];
  page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(site.url);
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const texts = (selector) => page.$$eval(selector, (all) => all.map((it) => it.textContent));
const press = (section, name) => page.click(`${section} button::-p-text(${name})`);

async function enter(section, text) {
  await page.$eval(`${section}-field`, (field) => (field.value = ''));
  await page.type(`${section}-field`, text);
  await page.keyboard.press('Enter');
}

test('every scenario runs, including the one on worker threads', async () => {
  for (const id of Object.keys(cases)) {
    await page.evaluate((hash) => (location.hash = hash), id);
    await page.waitForSelector(`#scenario:has(header a[href="#${id}"]) .result:not([aria-busy])`);
    expect((await texts('.result'))[0], id).not.toContain('cannot run here');
    if (id === 'worker-queue') expect(await texts('.result dd')).toContain('499,500');
    if (id === 'triage') expect(await texts('.result td:nth-child(2)')).toEqual(cases[id].expected);
  }
});

test('a dragged wall cuts the goal off, and the maze is kept after a reload', async () => {
  await press('#maze', 'Clear walls');
  await page.hover('[aria-label^="10,0 "]');
  await page.mouse.down();
  await page.hover('[aria-label^="10,12 "]');
  await page.mouse.up();
  expect(await texts('.verdict')).toEqual(Array(5).fill('no path'));
  await page.reload();
  expect(await texts('.verdict')).toEqual(Array(5).fill('no path'));
});

test('the heap, the tree, the cache and the sorts respond to their controls', async () => {
  await press('#heap', 'Clear');
  await enter('#heap', '9 8 7');
  await press('#heap', 'Pop smallest');
  expect(await texts('.slots li')).toEqual(['8', '9']);

  await enter('#tree', '7');
  expect(await texts('#tree .mark + text')).toEqual(['7', '7']);
  await press('#tree', 'Undo');
  expect(await texts('#tree .status')).toEqual(['Undone: removed 7.']);

  await page.select('#lru select', '2');
  for (const key of ['a', 'b', 'a', 'c']) await enter('#lru', key);
  expect(await texts('.recency .key')).toEqual(['a', 'c']);

  await enter('#sort', '10, 9 -1.5');
  expect(await texts('#sort figure:nth-child(2) li span')).toEqual(['-1.5', '9', '10']);
});

test('nothing is wider than a phone', async () => {
  await page.setViewport({ width: 360, height: 700 });
  await page.goto(`${site.url}#stl-algorithms`);
  await page.waitForSelector('.result .cut-off');
  const overflow = await page.$eval('html', (root) => root.scrollWidth - root.clientWidth);
  expect(overflow).toBe(0);
});
