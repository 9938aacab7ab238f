// `npm run bench`: prints the tables of docs/performance.md, and those on tuning and accuracy in
// docs/results.md. `npm run bench -- peer wasm` prints only those named. `dmoz` and `wiki-d5` take
// long, so they run only when named.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { namesAsked } from './lib/checks.js';
import { installNodePackages } from './lib/install.js';
import { attempt, fail, output, root, run } from './lib/process.js';

/** @param {string} name */
const program = (name) => path.join(root, 'target/release', name);
const bench = program('nhsvm-bench');
const LIBLINEAR = { liblinear: 'liblinear-official==2.50.0', scipy: 'scipy' };
const CLASSIFIERS = { sklearn: 'scikit-learn==1.9.1', hiclass: 'hiclass==5.0.8' };

/** @type {Record<string, () => void | Promise<void>>} */
const TABLES = {
  peer: () => run(bench, ['peer', pythonWith(LIBLINEAR), 'scripts/bench/liblinear_peer.py']),
  models: () => run(bench, ['models']),
  threads: () => run(bench, ['threads']),
  async compare() {
    const { timeCompare } = await import('./bench/compare.js');
    timeCompare(program('nhsvm'));
  },
  sgd: () => run(bench, ['sgd']),
  async wasm() {
    const { compareWithNative } = await import('./bench/wasm.js');
    await compareWithNative(bench);
  },
  async page() {
    await import('./build.js');
    run(process.execPath, ['scripts/bench/page.js']);
  },
  table3() {
    const report = output(program('nhsvm'), ['reproduce', '--repeats', '1', '--json']);
    if (!report) fail('nhsvm reproduce failed.');
    console.log(`One repeat of Table 3: ${JSON.parse(report).seconds.toFixed(1)} s`);
  },
  async tuning() {
    const { buildTables } = await import('./lib/tables.js');
    await buildTables();
    run(bench, ['tuning']);
  },
  async accuracy() {
    const { compareAccuracy } = await import('./bench/accuracy.js');
    compareAccuracy(program('nhsvm'), pythonWith(CLASSIFIERS));
  },
  ipc: () => run(bench, ['scale', 'ipc']),
  dmoz: () => run(bench, ['scale', 'dmoz']),
  'wiki-d5': () => run(bench, ['scale', 'wiki-d5']),
};

/**
 * @param {Record<string, string>} packages what to install, by the name of its module
 * @returns {string} a Python that has them
 */
function pythonWith(packages) {
  const folder = path.join(root, 'target/venv');
  const python = path.join(folder, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
  if (!existsSync(folder)) run('python3', ['-m', 'venv', folder]);
  if (!attempt(python, ['-c', `import ${Object.keys(packages).join()}`], { stdio: 'ignore' })) {
    run(python, ['-m', 'pip', 'install', '--quiet', ...Object.values(packages)]);
  }
  return python;
}

const all = Object.keys(TABLES);
const usual = all.filter((name) => name !== 'dmoz' && name !== 'wiki-d5');
const names = namesAsked('benchmark', all, usual);

installNodePackages();
run('cargo', ['build', '--release', '--package', 'nhsvm-bench', '--package', 'nhsvm-cli']);
for (const name of names) {
  console.log(`\n## ${name}\n`);
  await TABLES[name]();
}
