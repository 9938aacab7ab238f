// The explorer in the forms and places that it ships to.
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { sum } from 'd3-array';
import { launch } from 'puppeteer-core';
import { site } from '../../package/site.js';
import { firstLoad } from '../../scripts/lib/firstLoad.js';
import { findProgram } from '../../scripts/lib/process.js';
import { download, train } from './files';
import { openImport, openScene, openTab, sceneButton } from './reach';
import { button, expect, explore, PHONE, press, settled, test } from './support';

const FRUIT = 'web/upload/examples/fruit.csv';
const CONVERGED = '[data-status=converged]';

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** Uses each part that loads on demand: data, layouts, charts, readers, figures and pages. */
async function useEveryPart(page: Page) {
  await expect(page.locator(CONVERGED)).toHaveCount(4);
  await openScene(page, 'Airports');
  await openScene(page, 'DAG');
  const panel = await openTab(page, 'Training');
  await expect(panel.getByRole('img').locator('circle')).toHaveCount(4);

  await openImport(page);
  await page.locator('input[type=file]').setInputFiles(FRUIT);
  await train(page);
  await expect(sceneButton(page)).toContainText('fruit.csv');
  await expect(page.locator(CONVERGED)).toHaveCount(4);

  await page.getByRole('link', { name: 'Learn the paper' }).click();
  await page.getByRole('link', { name: 'Run the experiments' }).click();
  await expect(page.getByRole('heading', { name: /Table 3/ })).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
}

/** Follows the link to the licences. */
async function readLicences(page: Page) {
  await page.getByRole('link', { name: 'Compare the models' }).click();
  const [opened] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: 'Licences' }).click(),
  ]);
  const text = await opened.locator('pre').textContent();
  // With the signs that HTML or a wrong encoding would spoil.
  for (const part of [
    'NHSVM Explorer (MIT)',
    'Inc. & Contributors',
    '(<www.mathjax.org>)',
    'KaTeX’s',
  ])
    expect(text).toContain(part);
  await opened.close();
}

test('the site runs from a sub-path of a plain host, and asks for nothing outside it', async ({
  page,
  context,
}) => {
  const [folder, files] = ['/courses/svm', site()];
  const origin = await serve((request, response) => {
    if (!request.url.startsWith(`${folder}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(folder.length);
    files(request, response);
  });
  const requests: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  await page.goto(`${origin}${folder}/`);
  await useEveryPart(page);
  await readLicences(page);
  expect(requests.filter((url) => url.endsWith('.wasm'))).toHaveLength(2);
  expect(
    requests.filter((url) => !url.startsWith(`${origin}${folder}/`) && !url.startsWith('blob:')),
  ).toEqual([]);
});

test('the first load, up to a trained scene, is at most 850 KB with gzip', async ({
  page,
  baseURL,
}) => {
  const files = await firstLoad(page, baseURL);
  expect(files.filter(({ url }) => url.endsWith('.wasm'))).toHaveLength(1);
  expect(sum(files, ({ content }) => gzipSync(content).length)).toBeLessThanOrEqual(850_000);
});

test('if the solver cannot be fetched, the page says so', async ({ context }) => {
  // A page of its own, since the browser reports the failed request as an error.
  const page = await context.newPage();
  await page.route('**/*.wasm', (route) => route.abort());
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
});

test('the site’s policy stops inline scripts and requests to another origin', async ({
  context,
}) => {
  const heard: string[] = [];
  const other = await serve((request, response) => {
    heard.push(request.url);
    response.end();
  });
  // A page of its own, since the browser reports each refusal as an error.
  const page = await context.newPage();
  await explore(page);
  await page.evaluate(async (address) => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'ran = true' }));
    const image = Object.assign(new Image(), { src: address });
    await Promise.allSettled([fetch(address, { mode: 'no-cors' }), image.decode()]);
  }, other);
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
  expect(heard).toEqual([]);
});

/** Runs in a worker. Tries each way that it has of reaching an address. */
async function reach(address: string) {
  const ended = (target: EventTarget) =>
    new Promise((resolve) => target.addEventListener('error', resolve));
  const nested = new Blob([`fetch('${address}/nested').finally(() => postMessage(0))`]);
  const ways = [
    () => fetch(`${address}/fetch`),
    () => importScripts(`${address}/script`),
    () => ended(new WebSocket(`${address.replace('http', 'ws')}/socket`)),
    () => new Promise((resolve) => (new Worker(URL.createObjectURL(nested)).onmessage = resolve)),
  ];
  await Promise.allSettled(ways.map(async (way) => way()));
}

for (const [form, address] of Object.entries({
  'on a host that sends no policy': './',
  'in the single file': pathToFileURL('dist/site/nhsvm-explorer.html').href,
})) {
  test(`the policy binds the workers that hold the data, ${form}`, async ({ browser, baseURL }) => {
    /** What a server of our own hears from a training worker and from a reader. */
    async function heardWith(bypassCSP: boolean) {
      const heard = new Set<string>();
      const other = await serve((request, response) => {
        heard.add(request.url);
        response.writeHead(200, { 'access-control-allow-origin': '*' }).end();
      });
      const page = await browser.newPage({ baseURL, bypassCSP });
      const response = await page.goto(address);
      expect(await response.headerValue('content-security-policy')).toBeNull();
      await settled(page);
      const training = page.workers();
      await press(page, 'Export');
      await expect(page.getByAltText('The regions figure')).toBeVisible();
      const reader = page.workers().find((worker) => !training.includes(worker));
      for (const worker of [training.at(-1), reader]) await worker.evaluate(reach, other);
      await page.close();
      return [...heard].sort();
    }
    expect(await heardWith(false)).toEqual([]);
    expect(await heardWith(true)).toEqual(['/fetch', '/nested', '/script', '/socket']);
  });
}

test('the page does without what came after its start-up check', async ({ page }) => {
  await page.addInitScript(() => {
    delete AbortSignal.any;
    delete Promise.withResolvers;
    delete Object.groupBy;
    delete Map.groupBy;
    delete URL.canParse;
    delete globalThis.requestIdleCallback;
    for (const name of ['union', 'intersection', 'difference']) delete Set.prototype[name];
    for (const name of ['map', 'filter', 'toArray', 'some']) delete Iterator.prototype[name];
    for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover'])
      delete HTMLElement.prototype[name];
  });
  await explore(page);
  expect(await page.evaluate(() => String(document.body.showPopover))).toMatch(/\{(?!.*native)/s);
  await button(page, 'Tune').click();
  await expect(page.getByRole('img', { name: /Points that each model gains/ })).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await settled(page);
  await useEveryPart(page);
});

test('a message covers no navigation, on a desktop or a phone', async ({ page }) => {
  for (const size of [page.viewportSize(), PHONE]) {
    await page.setViewportSize(size);
    await page.goto('./#/nowhere');
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('This link is damaged');
    await page.getByRole('link', { name: /^Learn/ }).click();
    await page.evaluate(() => (location.hash = '#/lessons/dags'));
    await expect(page.getByRole('navigation', { name: 'Lessons' })).toBeVisible();
    const message = await page.getByRole('region', { name: 'Messages' }).boundingBox();
    expect(message.height).toBeGreaterThan(20);
    for (const part of await page.locator('nav, header').filter({ visible: true }).all()) {
      const { y, height } = await part.boundingBox();
      expect(Math.min(y + height - message.y, message.y + message.height - y)).toBeLessThan(1);
    }
  }
});

test('the single file downloads, and trains and uploads with no network', async ({
  page,
  context,
}) => {
  await explore(page);
  await press(page, 'Share');
  const file = await download(page, page.getByRole('link', { name: 'one file' }));

  await context.setOffline(true);
  const requests: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await settled(page);
  await useEveryPart(page);
  await readLicences(page);
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([pathToFileURL(file).href]);
});

for (const [feature, remove] of Object.entries({
  WebAssembly: () => delete globalThis.WebAssembly,
  'WebAssembly SIMD': () => (WebAssembly.validate = () => false),
  'Web Workers': () => delete globalThis.Worker,
  'the JavaScript of 2023': () => delete Array.prototype.toSorted,
  'the CSS of 2023': () => (CSS.supports = () => false),
})) {
  test(`a browser without ${feature} is told so`, async ({ page }) => {
    await page.addInitScript(remove);
    await page.goto('./');
    await expect(page.getByRole('alert')).toContainText(`This browser lacks ${feature},`);
  });
}

test('Firefox trains the opening scene and an upload', async ({ baseURL }) => {
  const executablePath = process.env.FIREFOX ?? findProgram('firefox-esr', 'firefox');
  test.skip(!executablePath, 'Firefox is not installed; FIREFOX can name it.');
  // Playwright drives only its own build of Firefox, and Puppeteer drives any.
  const firefox = await launch({ browser: 'firefox', executablePath, timeout: 90_000 });
  try {
    const page = await firefox.newPage();
    page.setDefaultTimeout(60_000);
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const trainedOn = (name: string) =>
      expect
        .poll(
          async () =>
            (await page.$$(`[data-model]:has([data-region="${name}"]) ${CONVERGED}`)).length,
        )
        .toBe(4);
    await page.setViewport({ width: 1440, height: 900 });
    await page.goto(baseURL);
    await trainedOn('cat');

    await page.locator('button.upload').click();
    await (await page.waitForSelector('input[type=file]')).uploadFile(FRUIT);
    await page.locator('button:enabled ::-p-text(Train the models)').click();
    await trainedOn('Lime');
    expect(errors).toEqual([]);
  } finally {
    await firefox.close();
  }
});
