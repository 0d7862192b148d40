// The documentation site, as the demo serves it. `visit` fails a test that logs an error or loads
// anything from another site. `npm run docs` checks the links.
import { describe, expect, test } from 'vitest';
import { manualPages } from '../../../scripts/lib/find-examples.js';
import { DESKTOP, home, page, PHONE, resultOf, texts, visit } from './visit.js';

const open = (path) => page.goto(`${home}manual/${path}`);
const heading = () => page.locator('h1').first().textContent();

describe.each([
  ['the static build, on a phone', PHONE, 'url'],
  ['the dev server, on a desktop', DESKTOP, 'devUrl'],
])('%s', (_, device, address) => {
  visit(device, address);
  const tap = (locator) => (device.hasTouch ? locator.tap() : locator.click());

  async function search(query) {
    await open('');
    await tap(page.getByRole('button', { name: 'Search' }));
    await expect.poll(() => page.textContent('#tsd-search-status')).not.toContain('Preparing');
    await page.getByRole('combobox').and(page.locator('input')).fill(query);
    return page.getByRole('option').getByRole('link');
  }

  test('search finds a member by its full name', async () => {
    await tap((await search('TreeMap.floor')).first());
    await page.waitForURL(`${home}manual/docs/api/tree/TreeMap.html#floor`);
    expect(await page.textContent(':target')).toBe('floor');
  });

  test('search finds the section of a guide', async () => {
    await tap((await search('max-heap')).first());
    await page.waitForURL(/guides\/priority-queues\.html#/);
    expect(await page.textContent(':target')).toContain('max-heap');
  });

  test('search accepts punctuation, and says when nothing matches', async () => {
    await (await search('ttl: 100')).first().waitFor();
    await search('zzzzzz');
    await expect.poll(() => page.textContent('#tsd-search-status')).toContain('No results');
  });

  test('the menu leads to a guide, and the toolbar back to the demo', async () => {
    await open('docs/guides/README.html');
    if (device.isMobile) await tap(page.getByRole('link', { name: 'Menu' }));
    await tap(page.locator('.site-menu a[href$="guides/comparators.html"]'));
    await expect.poll(heading).toBe('Comparators');
    await tap(page.locator('header').getByRole('link', { name: 'Demo', exact: true }));
    await resultOf('integer-queue');
  });

  test('the former addresses of pages lead to their replacements', async () => {
    await open('docs/performance.html#memory');
    await page.waitForURL(`${home}manual/docs/internals/performance.html#memory`);
    await open('docs/recipes.html');
    await page.waitForURL(`${home}manual/docs/recipes/README.html`);
    expect(await heading()).toBe('Recipes');
  });
});

describe('on a phone', () => {
  visit(PHONE);

  test(
    'the menu lists every page, and each page fits the screen',
    { timeout: 300_000 },
    async () => {
      await open('');
      await expect.poll(() => texts('.site-menu a')).toContain('TreeMap');
      const urls = await page.$$eval('.site-menu li a', (links) => links.map(({ href }) => href));
      const written = manualPages().map((path) => `${home}manual/${path.replace(/md$/, 'html')}`);
      expect(urls).toEqual(expect.arrayContaining(written));

      // Unpacking the search index would take most of the time on each page.
      await page.route(/search\.js/, (route) => route.fulfill({ body: '' }));
      const tooWide = [];
      for (const url of urls) {
        await page.goto(url);
        await page.waitForSelector('h1');
        // A phone zooms out to fit a wide page, so `innerWidth` would grow with it.
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        if (width > PHONE.viewport.width) tooWide.push(url);
      }
      expect(tooWide).toEqual([]);
    },
  );

  test.each([
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(17, 20, 27)'],
  ])('the colours follow the %s setting of the device', async (colorScheme, background) => {
    await page.emulateMedia({ colorScheme });
    await open('');
    expect(await page.$eval('body', (body) => getComputedStyle(body).backgroundColor)).toBe(
      background,
    );
  });
});
