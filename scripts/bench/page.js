// Drives the production build in Chromium, and prints how quickly the page answers.
//   node scripts/bench/page.js [load] [slider] [tasks] [verdict]    after `npm run build`
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { group, median, quantile, range, sum } from 'd3-array';
import { baseline, realData } from './inputs.js';
import { sweep } from './slider.js';
import { namesAsked } from '../lib/checks.js';
import { launchOptions } from '../lib/chromium.js';
import { firstLoad } from '../lib/firstLoad.js';
import { root } from '../lib/process.js';

/** @typedef {import('@playwright/test').Page} Page */

const SYNTHETIC = ['chain', 'balanced', 'unbalanced', 'dag', 'multi_label'];
const SETTLED = '[data-settled=true]';
/** Each move of λ crosses this many of the slider's notches, a fifth of a power of ten. */
const NOTCHES = 4;
const [IMPORT_ROWS, IMPORT_FEATURES] = [200_000, 20];

/**
 * @param {Page} page
 * @param {string} kind
 * @param {string} [at] the site's address
 */
async function openScene(page, kind, at = address) {
  await page.goto('about:blank');
  await page.goto(`${at}#/explore?source.kind=${kind}&v=1`);
  await page.waitForSelector(SETTLED);
  await page.waitForSelector('[aria-busy=true]', { state: 'detached' });
}

/** @param {Page} page */
function moveLambda(page) {
  return page.locator('input[type=range][min="-4"]').first().evaluate(sweep, NOTCHES);
}

/**
 * The longest task on the page's main thread during `work`. The browser's own observer reports
 * only tasks over 50 ms, so this reads a trace.
 * @param {Page} page
 * @param {() => Promise<unknown>} work
 */
async function longestTask(page, work) {
  const categories = ['disabled-by-default-devtools.timeline', 'blink.user_timing'];
  await browser.startTracing(page, { categories });
  await page.evaluate(() => performance.mark('main thread'));
  await work();
  /** @type {{ name: string, pid: number, tid: number, dur?: number, tdur?: number }[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const main = events.find(({ name }) => name === 'main thread');
  const [longest] = events
    .filter(({ name, pid, tid }) => name === 'RunTask' && pid === main?.pid && tid === main.tid)
    .sort((a, b) => (b.dur ?? 0) - (a.dur ?? 0));
  return [longest.dur, longest.tdur].map((microseconds) => ms((microseconds ?? NaN) / 1000));
}

/**
 * Playwright's own wait looks only twice a second.
 * @param {Page} page
 * @param {string} selector
 */
function appears(page, selector) {
  return page.waitForFunction((wanted) => document.querySelector(wanted), selector, {
    polling: 50,
  });
}

/** A table of 64 classes on three levels, whose features hint at the class. */
function madeUpFile() {
  const columns = range(IMPORT_FEATURES);
  const rows = range(IMPORT_ROWS).map((row) => {
    const leaf = row % 64;
    const values = columns.map(
      (column) => Math.sin(leaf * (column + 1)) + Math.sin(row * row * (column + 1.5)),
    );
    return [`a${leaf >> 4} > b${leaf >> 2} > c${leaf}`, ...values.map((value) => value.toFixed(3))];
  });
  const lines = [['label', ...columns.map((column) => `x${column}`)], ...rows];
  const file = path.join(root, 'generated/bench-rows.csv');
  writeFileSync(file, lines.join('\n'));
  return file;
}

/**
 * Finding a button by its role would itself be a long task, so this goes by classes.
 * @param {Page} page
 * @param {string[]} files
 * @returns {Promise<number>} when Train was pressed
 */
async function importFiles(page, files) {
  await page.click('button.upload');
  await page.locator('input[type=file]').setInputFiles(files);
  await page.click('dialog .footer .primary');
  const pressed = performance.now();
  await appears(page, '[data-baseline]');
  return pressed;
}

/** @param {Page} page */
async function scrollRows(page) {
  await page.click('[role=tab]:nth-child(2)');
  await page.waitForSelector('tr.line');
  return page.evaluate(async () => {
    const box = /** @type {Element} */ (
      document.querySelector('.panes > :first-child table')?.parentElement
    );
    // By a wheel's notches, and then by leaps of the scroll bar.
    for (let move = 0; move < 80; move++) {
      box.scrollTop += move < 40 ? 120 : box.scrollHeight / 41;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  });
}

/** @param {Page} page */
async function loadSizes(page) {
  const files = (await firstLoad(page, address)).map(({ url, content }) => ({
    kind: url.match(/\.([a-z]\w+)$/)?.[1] ?? 'html',
    sizes: [gzipSync(content).length, brotliCompressSync(content).length],
  }));
  const kinds = new Map([...group(files, ({ kind }) => kind), ['total', files]]);
  return [...kinds].map(([kind, parts]) => [
    kind,
    ...[0, 1].map((method) => (sum(parts, ({ sizes }) => sizes[method]) / 1000).toFixed(0)),
  ]);
}

/** @param {number | undefined} value */
function ms(value) {
  return (value ?? NaN).toFixed(0);
}

/**
 * @param {string[]} headings
 * @param {(string | number)[][]} rows
 */
function printTable(headings, rows) {
  const rule = headings.map((_, column) => (column === 0 ? '---' : '---:'));
  console.log([headings, rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join(''));
}

/** @param {string} checkout one that has been built */
async function serve(checkout) {
  const { site } = await import(pathToFileURL(path.join(checkout, 'package/site.js')).href);
  const server = createServer(site()).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return `http://127.0.0.1:${port}/`;
}

/** @param {Page} page */
async function sliderTable(page) {
  const sites = [address, ...(baseline ? [await serve(baseline)] : [])];
  const latencies = [];
  for (const kind of [...SYNTHETIC, 'airports']) {
    /** @type {Awaited<ReturnType<typeof sweep>>[]} */
    const bySite = sites.map(() => []);
    // In turns, so that a busy moment costs both alike.
    for (let turn = 0; turn < 2 * sites.length; turn++) {
      await openScene(page, kind, sites[turn % sites.length]);
      bySite[turn % sites.length].push(...(await moveLambda(page)));
    }
    const [own, old] = bySite.map((moves) =>
      [moves.map(({ first }) => first), moves.map(({ last }) => last)].flatMap((times) => [
        median(times),
        quantile(times, 0.95),
      ]),
    );
    const cells = own.map((time, cell) => ms(time) + (old ? ` (${ms(old[cell])})` : ''));
    latencies.push([
      kind,
      ...cells,
      `${bySite[0].filter(({ certified }) => certified).length} of ${bySite[0].length}`,
    ]);
  }
  const heading = `λ moved, ms${baseline ? ' (baseline)' : ''}`;
  printTable(
    [heading, 'First redraw, median', '95th', 'At gap 1e-3, median', '95th', 'Certified'],
    latencies,
  );
}

/** @param {Page} page */
async function taskTable(page) {
  const file = madeUpFile();
  await openScene(page, 'airports');
  printTable(
    ['Longest main-thread task', 'ms', 'Of which on the processor'],
    [
      ['Training airports over all λ', ...(await longestTask(page, () => moveLambda(page)))],
      [
        'Importing 200,000 rows, to the first verdict',
        ...(await longestTask(page, () => importFiles(page, [file]))),
      ],
      ['Opening Rows and scrolling them', ...(await longestTask(page, () => scrollRows(page)))],
    ],
  );
}

/** @param {Page} page */
async function verdictTable(page) {
  const files = ['train', 'test'].map((name) => path.join(realData, `clinc150/${name}.csv`));
  if (!files.every(existsSync))
    return console.error(`clinc150 is skipped: it is not in ${realData}`);
  await openScene(page, 'chain');
  const pressed = await importFiles(page, files);
  const seconds = () => ((performance.now() - pressed) / 1000).toFixed(1);
  const first = seconds();
  await page.click('[aria-label=Actions] button.primary');
  await page.waitForSelector('progress', { state: 'attached' });
  await page.waitForSelector('progress', { state: 'detached' });
  await appears(page, '.sentence:not(.stale)');
  printTable(['From Train, s', 'First verdict', 'Tuned verdict'], [['clinc150', first, seconds()]]);
}

/** @type {Record<string, (page: Page) => Promise<void>>} */
const TABLES = {
  load: async (page) =>
    printTable(['First load to a trained scene', 'KB, gzip', 'KB, Brotli'], await loadSizes(page)),
  slider: sliderTable,
  tasks: taskTable,
  verdict: verdictTable,
};

const address = await serve(root);
const browser = await chromium.launch(launchOptions());
try {
  for (const name of namesAsked('table', Object.keys(TABLES))) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(300_000);
    await TABLES[name](page);
    await page.close();
  }
} finally {
  await browser.close();
}
