import { existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { cli, scratch } from '../support/disk.js';
import { HOSTILE, MARKUP, ORCHARD, manyBreaks } from '../support/orchard.js';

const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
let browser;

beforeAll(async () => {
  if (!executablePath) throw new Error("There is no 'chromium' on the PATH. Install it, or set CHROMIUM to its path.");
  browser = await chromium.launch({ executablePath });
});
afterAll(() => browser?.close());

function written(pair, ...command) {
  const [old, now] = pair.map((spec) => (typeof spec === 'string' ? spec : JSON.stringify(spec, undefined, 2)));
  const folder = scratch({ 'old.yaml': old, 'new.yaml': now });
  const args = command.length > 0 ? command : ['diff', 'old.yaml', 'new.yaml'];
  expect(cli(folder, ...args, '--format', 'html', '--output', 'report.html').status).toBeLessThan(2);
  return join(folder, 'report.html');
}

/** Opens a file offline. `troubles` gets each request but the file's own, and each error of the page. */
async function open(path, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const url = pathToFileURL(path).href;
  const troubles = [];
  page.on('request', (request) => request.url() !== url && troubles.push(request.url()));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('pageerror', (error) => troubles.push(error.message));
  await page.goto(url);
  return { page, troubles };
}

const shown = (page) => page.locator('details:not([hidden]) > summary').allTextContents();
const openAll = (page) => page.$$eval('details', (all) => all.forEach((one) => one.setAttribute('open', '')));
const orchard = written(ORCHARD);

test('it has the tally and every change, and makes no request', async () => {
  const { page, troubles } = await open(orchard);
  expect(await page.locator('.tally li').allTextContents()).toEqual([
    'Operations',
    '1 added',
    '1 changed',
    '1 deprecated',
    '1 removed',
  ]);
  expect(await shown(page)).toHaveLength(8);
  expect(troubles).toEqual([]);
});

test('it filters by level, tag and text', async () => {
  const { page } = await open(orchard);
  await page.getByLabel('Documentation').uncheck();
  expect(await shown(page)).toHaveLength(6);
  await page.getByLabel('Tag').selectOption({ label: 'Trees' });
  expect(await shown(page)).toHaveLength(4);
  await page.getByLabel('Text').fill('LIMIT');
  expect(await shown(page)).toEqual(['Breaking maximum of limit changed from 100 to 50']);
  expect(await page.locator('output').textContent()).toBe('1 of 8 shown');
});

test('a change opens by keyboard, with its witness and both sources side by side', async () => {
  const { page } = await open(orchard);
  await page.getByLabel('Text').fill('limit');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const change = page.locator('details[open]');
  expect(await change.innerText()).toMatch(/Witness: .*51/);
  const [old, now] = [change.locator('.old'), change.locator('.new')];
  expect(await old.locator('mark').innerText()).toContain('maximum: 100');
  expect(await now.locator('mark').innerText()).toContain('maximum: 50');
  expect((await old.boundingBox()).y).toBe((await now.boundingBox()).y);
});

test('without scripts every change opens, and no dead filter shows', async () => {
  const { page } = await open(orchard, { javaScriptEnabled: false });
  expect(await shown(page)).toHaveLength(8);
  expect(await page.locator('form').isVisible()).toBe(false);
  await page.locator('summary').first().click();
  expect(await page.locator('details[open] .sides').isVisible()).toBe(true);
});

test('on a phone nothing scrolls sideways', async () => {
  const { page } = await open(written(HOSTILE), { viewport: { width: 360, height: 640 } });
  await openAll(page);
  expect(await page.$eval('html', (html) => html.scrollWidth)).toBe(360);
});

/** As WCAG defines it, of a colour such as `rgb(1, 2, 3)`. */
function luminance(colour) {
  const linear = (part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = colour.match(/\d+/g).map((part) => linear(part / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each(['light', 'dark'])('all text has enough contrast in the %s scheme', async (colorScheme) => {
  const { page } = await open(orchard, { colorScheme });
  await openAll(page);
  const pairs = await page.$$eval('h1, p, code, mark, i, figcaption, .level, .dim', (elements) =>
    elements.map((element) => {
      const styleOf = (one) => one.ownerDocument.defaultView.getComputedStyle(one);
      let ground = element;
      while (styleOf(ground).backgroundColor === 'rgba(0, 0, 0, 0)') ground = ground.parentElement;
      return [styleOf(element).color, styleOf(ground).backgroundColor];
    }),
  );
  expect(luminance(pairs[0][1]) > 0.5).toBe(colorScheme === 'light');
  for (const pair of pairs) {
    const [darker, lighter] = pair.map(luminance).sort((a, b) => a - b);
    expect((lighter + 0.05) / (darker + 0.05)).toBeGreaterThanOrEqual(4.5);
  }
});

test.each([
  ['diff', 'old.yaml', 'new.yaml'],
  ['changelog', 'old.yaml', 'new.yaml'],
  ['check', 'new.yaml', '--preset', 'strict'],
])('text from a spec stays text in the page of %s', async (...command) => {
  const { page, troubles } = await open(written(HOSTILE, ...command));
  await openAll(page);
  expect(await page.locator('body').textContent()).toContain(MARKUP.slice(0, 30));
  expect(await page.locator('img, a[href*="127.0.0.1"]').count()).toBe(0);
  expect(await page.locator('script').count()).toBe(1);
  expect(troubles).toEqual([]);
});

test('700 breaks make a small file that has them all', async () => {
  const path = written(manyBreaks(350));
  expect(statSync(path).size).toBeLessThan(5_000_000);
  const { page } = await open(path);
  expect(await shown(page)).toHaveLength(351);
  await page.getByLabel('Text').fill('p349');
  expect(await shown(page)).toHaveLength(1);
});
