// Times the same fits in Chromium and natively, in turns.
import path from 'node:path';
import { chromium } from '@playwright/test';
import { median } from 'd3-array';
import { launchOptions } from '../lib/chromium.js';
import { fail, output, root } from '../lib/process.js';
import { buildModules } from '../lib/wasm.js';

const ROUNDS = 5;
/** Requests to this origin are answered from the disk, and never leave the browser. */
const ORIGIN = 'http://localhost';

/**
 * Runs in the page.
 * @param {{ glue: string, name: string, files: string[] }} problem
 * @returns {Promise<() => number[]>} a fit that gives its seconds and its objective
 */
async function load({ glue, name, files }) {
  const { default: init, Contender } = await import(glue);
  await init({ module_or_path: glue.replace('.js', '_bg.wasm') });
  const read = async (/** @type {string | undefined} */ url) =>
    new Uint8Array(url ? await (await fetch(url)).arrayBuffer() : []);
  const contender = new Contender(name, await read(files[0]), await read(files[1]));
  return () => {
    const started = performance.now();
    const objective = contender.fit();
    return [(performance.now() - started) / 1000, objective];
  };
}

/** @param {string} bench the native program */
export async function compareWithNative(bench) {
  /** @param {string[]} args */
  const ask = (...args) => output(bench, args) ?? fail(`Failed: ${bench} ${args.join(' ')}`);
  buildModules(['bench'], false);
  const browser = await chromium.launch(launchOptions());
  console.log('| Problem | Native, s | Chromium, s | Ratio | Same objective |');
  console.log('| --- | --- | --- | --- | --- |');
  for (const line of ask('list').split('\n')) {
    const [name, ...files] = line.split('\t');
    const served = [
      ...files,
      'generated/bench/nhsvm_bench.js',
      'generated/bench/nhsvm_bench_bg.wasm',
    ];
    const url = (/** @type {string} */ file) => `${ORIGIN}/${path.basename(file)}`;
    const page = await browser.newPage();
    await page.route('**', (route) => {
      const file = served.find((file) => url(file) === route.request().url());
      return route.fulfill(
        file ? { path: path.resolve(root, file) } : { contentType: 'text/html', body: '' },
      );
    });
    await page.goto(ORIGIN);
    const fit = await page.evaluateHandle(load, {
      glue: url('nhsvm_bench.js'),
      name,
      files: files.map(url),
    });
    /** @type {{ times: number[], isSame: boolean }[]} */
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const [native, nativeObjective] = ask('once', name).split(' ').map(Number);
      const [wasm, objective] = await fit.evaluate((fit) => fit());
      rounds.push({ times: [native, wasm, wasm / native], isSame: objective === nativeObjective });
    }
    const medians = [0, 1, 2].map((column) =>
      median(rounds, ({ times }) => times[column])?.toFixed(2),
    );
    console.log(
      `| ${name} | ${medians.join(' | ')} | ${rounds.every((round) => round.isSame) ? 'yes' : 'no'} |`,
    );
    await page.close();
  }
  await browser.close();
}
