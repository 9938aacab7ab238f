// The explorer in the forms and places that it ships to.
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { site } from '../../package/site.js';
import { findProgram } from '../../scripts/lib/process.js';
import { download, train } from './files';
import { expect, explore, openTab, press, settled, test } from './support';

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
  await press(page, 'Airports');
  await press(page, 'DAG');
  const panel = await openTab(page, 'Convergence');
  await expect(panel.getByRole('img').locator('circle')).toHaveCount(4);

  await press(page, 'Upload…');
  await page.locator('input[type=file]').setInputFiles(FRUIT);
  await train(page);
  await expect(page.getByRole('complementary')).toContainText('fruit.csv');
  await expect(page.locator(CONVERGED)).toHaveCount(4);

  await page.getByRole('link', { name: 'Experiments' }).click();
  await expect(page.getByRole('heading', { name: /Table 3/ })).toBeVisible();
  await page.getByRole('link', { name: 'Lessons' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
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
  expect(requests.filter((url) => url.endsWith('.wasm'))).toHaveLength(2);
  expect(requests.filter((url) => !url.startsWith(`${origin}${folder}/`))).toEqual([]);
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
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([pathToFileURL(file).href]);
});

for (const [feature, remove] of Object.entries({
  WebAssembly: () => delete globalThis.WebAssembly,
  'WebAssembly SIMD': () => (WebAssembly.validate = () => false),
  'Web Workers': () => delete globalThis.Worker,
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
          async () => (await page.$$(`:has([data-region="${name}"]) > * > ${CONVERGED}`)).length,
        )
        .toBe(4);
    await page.setViewport({ width: 1440, height: 900 });
    await page.goto(baseURL);
    await trainedOn('cat');

    await page.locator('button ::-p-text(Upload…)').click();
    await (await page.waitForSelector('input[type=file]')).uploadFile(FRUIT);
    await page.locator('button:enabled ::-p-text(Train the models)').click();
    await trainedOn('Lime');
    expect(errors).toEqual([]);
  } finally {
    await firefox.close();
  }
});
