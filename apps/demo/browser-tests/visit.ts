import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { openSite } from './site.js';

export const DESKTOP = { viewport: { width: 1280, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

export let site;
export let page;
/** The address that the present test opened. */
export let home;

beforeAll(async () => void (site = await openSite()));
afterAll(() => site?.close());

/** Opens a new page for each test, which fails if it logs an error or loads from elsewhere. */
export function visit(device = DESKTOP, address = 'url') {
  let faults;
  beforeEach(async () => {
    faults = [];
    page = await site.browser.newPage(device);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      const isOwn = [site.url, site.plainUrl, site.devUrl].some((url) =>
        request.url().startsWith(url),
      );
      if (!isOwn) faults.push(`loaded ${request.url()}`);
    });
    await page.goto((home = site[address]));
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
}

export const texts = (selector) => page.locator(selector).allTextContents();
export const numbers = async (selector) => (await texts(selector)).map(Number);
export const buttonOf = (section, name) =>
  page.locator(section).getByRole('button', { name, exact: true });
export const press = (section, name) => buttonOf(section, name).click();
export const overflow = () =>
  page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
export const cell = (x, y) => page.locator(`[aria-label^="${x},${y} "]`);
export const shapes = () => page.$$eval('#tree svg', (all) => all.map((svg) => svg.ariaLabel));

export async function enter(section, text, button) {
  await page.fill(`${section}-field`, text);
  await (button ? press(section, button) : page.keyboard.press('Enter'));
}

export const resultOf = (id) =>
  page.waitForSelector(`#scenario:has(header a[href="#${id}"]) .result:not([aria-busy])`);

export async function follow(id) {
  await page.goto(`${home}#${id}`);
  await resultOf(id);
}

/** Whether at least one element that matches `selector` is wholly on the screen. */
export const isInView = (selector) =>
  page.$$eval(selector, (all) =>
    all
      .map((element) => element.getBoundingClientRect())
      .some(
        (box) =>
          box.top >= 0 && box.left >= 0 && box.bottom <= innerHeight && box.right <= innerWidth,
      ),
  );
