// Uses the npm package from a project that has installed it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { format } from 'node:util';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from './chromium.js';
import { root, run } from './process.js';

/** Files of the package and of its project, which the command must keep to itself. */
const PRIVATE = ['/package.json', '/../../package.json', '/%2e%2e/api/index.js', '/assets/'];

/**
 * @param {string} address
 * @param {(page: import('@playwright/test').Page) => Promise<unknown>} wait
 */
async function visit(address, wait) {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await Promise.all([wait(page), page.goto(address)]);
  } finally {
    await browser.close();
  }
}

/**
 * Unlike fetch, this sends a path as it is written.
 * @param {string} address
 * @param {string} file
 */
async function statusOf(address, file) {
  const [response] = await once(get(address, { path: file }), 'response');
  return response.resume().statusCode;
}

/**
 * The command serves a working explorer on loopback, and nothing else.
 * @param {string} cwd
 * @param {Record<string, string>} [env]
 */
export async function tryCommand(cwd, env) {
  const server = spawn(path.join(cwd, 'node_modules/.bin/nhsvm-explorer'), ['--port', '0'], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const address = String(greeting).match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0];
    assert(address, `The command named no address on loopback: ${greeting}`);
    await visit(address, (page) => page.locator('[data-status=converged]').nth(3).waitFor());
    for (const file of PRIVATE) assert.equal(await statusOf(address, file), 404, file);
  } finally {
    server.kill();
  }
}

/**
 * The site and the API each come with the notices that were built for them.
 * @param {string} cwd
 */
export function tryLicences(cwd) {
  for (const file of ['site/licences.txt', 'site/nhsvm-explorer.html', 'api/licences.txt']) {
    const text = readFileSync(path.join(cwd, 'node_modules/nhsvm-explorer/dist', file), 'utf8');
    assert(/^encoding_rs \d/m.test(text), `${file} lacks the notices.`);
  }
}

/**
 * The manual's example passes the type checker, and prints what it says in Node and when bundled.
 * @param {string} cwd
 * @param {Record<string, string>} [env]
 */
export async function tryApi(cwd, env) {
  const manual = readFileSync(path.join(cwd, 'node_modules/nhsvm-explorer/docs/api.md'), 'utf8');
  const example = manual.match(/```js\n(.*?)```/s)?.[1] ?? '';
  const promised = [...example.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map(([, text]) => text);
  assert(promised.length > 0, 'docs/api.md has no example that prints anything.');
  const files = {
    'example.js': example,
    'typed.ts': `${example}// @ts-expect-error\ntrain({ taxonomy: [], rows: [], labels: [], model: 'oak' });`,
    'index.html': '<script type="module" src="./example.js"></script>',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);

  const printed = execFileSync(process.execPath, ['example.js'], {
    cwd,
    env: { ...process.env, ...env, NO_COLOR: '1', FORCE_COLOR: undefined },
    encoding: 'utf8',
  });
  assert.deepEqual(printed.trim().split('\n'), promised);

  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  run(process.execPath, [tsc, '--strict', '--noEmit', '--module', 'nodenext', 'typed.ts'], { cwd });

  await build({ root: cwd, logLevel: 'error' });
  const server = await preview({ root: cwd, preview: { host: '127.0.0.1', port: 0 } });
  try {
    /** @type {Promise<unknown>[]} */
    const logged = [];
    await visit(server.resolvedUrls?.local[0] ?? '', async (page) => {
      await page.waitForEvent('console', (message) => {
        if (message.type() === 'log') logged.push(message.args()[0].jsonValue());
        return logged.length === promised.length;
      });
      const values = await Promise.all(logged);
      assert.deepEqual(
        values.map((value) => format(value)),
        promised,
      );
    });
  } finally {
    await server.close();
  }
}
