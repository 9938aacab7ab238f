// `npm run test:packages`: installs each package outside the checkout and uses it. The git
// installs build the last commit from nothing, which takes minutes. `-- tarball` tries only that.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runChecks } from './lib/checks.js';
import { findProgram, output, root, run } from './lib/process.js';

const gitUrl = pathToFileURL(root).href;
const scratch = mkdtempSync(path.join(tmpdir(), 'nhsvm-packages-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** @param {string} name */
function newFolder(name) {
  const folder = path.join(scratch, name);
  mkdirSync(folder);
  return folder;
}

/**
 * Installs the npm package in a new project, and tries all that it offers.
 * @param {string} name
 * @param {string} source
 * @param {Record<string, string>} [env]
 */
async function tryNpmPackage(name, source, env) {
  const cwd = newFolder(name);
  writeFileSync(path.join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', source], { cwd, env });
  // Imported late because it needs the checkout's own packages.
  const { tryApi, tryCommand, tryLicences } = await import('./lib/consumer.js');
  tryLicences(cwd);
  await tryCommand(cwd, env);
  await tryApi(cwd, env);
}

/** A PATH that has Node and npm, and so no Rust. */
function nodeAlone() {
  const folder = newFolder('bin');
  for (const name of ['node', 'npm']) {
    symlinkSync(findProgram(name) ?? name, path.join(folder, name));
  }
  return { PATH: folder };
}

await runChecks({
  async tarball() {
    const folder = newFolder('packed');
    run('npm', ['pack', '--loglevel', 'warn', '--pack-destination', folder]);
    await tryNpmPackage('from-tarball', path.join(folder, readdirSync(folder)[0]), nodeAlone());
  },
  async git() {
    await tryNpmPackage('from-git', `git+${gitUrl}`);
  },
  cargo() {
    const cwd = newFolder('cargo');
    run('cargo', ['install', '--git', gitUrl, '--locked', '--root', cwd, 'nhsvm-cli'], { cwd });
    const data = path.join(root, 'web/upload/examples/fruit.csv');
    const report = output(path.join(cwd, 'bin/nhsvm'), ['train', data, '--json']);
    assert.equal(JSON.parse(report ?? '{}').status, 'converged');
  },
  crate() {
    run('cargo', ['package', '--package', 'nhsvm', '--allow-dirty']);
    run('cargo', ['test', '--package', 'nhsvm', '--doc', '--quiet']);
  },
});
