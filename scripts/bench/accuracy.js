// Test accuracy after `nhsvm train --tune`, beside scikit-learn's and HiClass's on the same files.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { csvParse } from 'd3-dsv';
import { fail, root } from '../lib/process.js';
import { realData } from './inputs.js';

const PEERS = ['LinearSVC', 'SVC', 'Logistic', 'HiClass'];
const LEAST_ACCURACY = 0.95;
const BINS = 10;

/** The training file, the test file, and any taxonomy. */
const SETS = {
  clinc150: ['train.csv', 'test.csv'],
  wikivitals: ['hwv_test.json', 'hwv_val.json'],
  lshtc: ['task2_train.txt', 'task2_validation.txt', 'cat_hier.txt'],
  imclef07a: ['ImCLEF07A_Train.arff', 'ImCLEF07A_Test.arff'],
  enron: ['Enron_corr_trainvalid.arff', 'Enron_corr_test.arff'],
  'yeast-go': ['cellcycle_GO.train.arff', 'cellcycle_GO.test.arff'],
};

/** @param {number} share */
const percent = (share) => (100 * share).toFixed(1);
/** @param {{ accuracy: number, seconds: number } | undefined} result */
const cell = (result) =>
  result ? `${percent(result.accuracy)} (${result.seconds.toFixed(0)} s)` : '–';

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string} what it printed
 */
function outputOf(program, args) {
  const env = {
    ...process.env,
    OMP_NUM_THREADS: '1',
    OPENBLAS_NUM_THREADS: '1',
    RAYON_NUM_THREADS: '1',
  };
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd: root,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return status === 0 ? stdout : fail(`${program} failed:\n${stderr}`);
}

/**
 * The mean distance between confidence and accuracy, over bins of equal width.
 * @param {{ confidence: number, right: number }[]} rows
 */
function calibrationError(rows) {
  const excess = new Float64Array(BINS);
  for (const { confidence, right } of rows)
    excess[Math.min(BINS - 1, Math.floor(BINS * confidence))] += confidence - right;
  return excess.reduce((sum, part) => sum + Math.abs(part), 0) / rows.length;
}

/**
 * @param {string} nhsvm
 * @param {string[]} files
 */
function ours(nhsvm, [train, test, taxonomy]) {
  const folder = mkdtempSync(path.join(tmpdir(), 'nhsvm-'));
  const [model, table] = ['model.json', 'predictions.csv'].map((name) => path.join(folder, name));
  const reading = [train, '--test', test, ...(taxonomy ? ['--taxonomy', taxonomy] : [])];
  const fit = JSON.parse(
    outputOf(nhsvm, [
      'train',
      ...reading,
      '--tune',
      '--json',
      '--out',
      model,
      '--predictions',
      table,
    ]),
  );
  const before = csvParse(readFileSync(table, 'utf8'));
  const saved = JSON.parse(
    outputOf(nhsvm, ['predict', model, test, '--json', '--min-accuracy', `${LEAST_ACCURACY}`]),
  );
  const rows = before.map(({ row, prediction, label }) => {
    /** @type {{ leaves: string[], confidence: number }} */
    const { leaves, confidence } = saved.predictions[Number(row) - 1];
    const right = leaves.filter((leaf) => label.split('|').includes(leaf)).length / leaves.length;
    return { confidence, right, isSame: leaves.join('|') === prediction };
  });
  const megabytes = statSync(model).size / 1e6;
  rmSync(folder, { recursive: true });
  return { fit, coverage: saved.coverage, rows, megabytes };
}

/**
 * @param {string} nhsvm the command
 * @param {string} python one that has the peers
 */
export function compareAccuracy(nhsvm, python) {
  const tables = {
    accuracy: [['Test accuracy (time)', 'NHSVM', ...PEERS]],
    chosen: [['What tuning chose', 'NHSVM', '95% interval', 'Gap', ...PEERS]],
    confidence: [
      [
        'Confidence',
        'Calibration error',
        'Not wrong',
        'Answers right',
        'At a leaf',
        'Higher up',
        'No answer',
        'File, MB',
        'Unchanged',
      ],
    ],
  };
  for (const [name, names] of Object.entries(SETS)) {
    const files = names.map((file) => path.join(realData, name, file));
    if (!files.every((file) => existsSync(file))) {
      console.log(`${name}: skipped, since it is not in ${realData}`);
      continue;
    }
    console.error(`${name}…`);
    const { fit, coverage, rows, megabytes } = ours(nhsvm, files);
    const lines = outputOf(python, ['-B', 'scripts/bench/accuracy_peers.py', ...files])
      .trim()
      .split('\n');
    const peers = PEERS.map((peer) =>
      lines.map((line) => JSON.parse(line)).find((result) => result.peer === peer),
    );
    const features = Object.entries(fit.features)
      .filter(([, value]) => value)
      .map(([name, value]) => `${name} ${value}`)
      .join(', ');
    tables.accuracy.push([
      name,
      cell({ accuracy: fit.test.accuracy, seconds: fit.train_seconds }),
      ...peers.map(cell),
    ]);
    tables.chosen.push([
      name,
      `${features}, λ = ${fit.lambda}`,
      fit.accuracy_interval.map(percent).join(' to '),
      fit.gap.toPrecision(1),
      ...peers.map((peer) => peer?.chosen ?? '–'),
    ]);
    tables.confidence.push([
      name,
      calibrationError(rows).toFixed(3),
      ...['not_wrong', 'right_among_answered', 'leaf', 'inner', 'unanswered'].map((part) =>
        percent(coverage[part]),
      ),
      megabytes.toFixed(1),
      ((100 * rows.filter(({ isSame }) => isSame).length) / rows.length).toFixed(2),
    ]);
  }
  for (const [heads, ...rows] of Object.values(tables)) {
    const all = [heads, heads.map(() => '---'), ...rows];
    console.log(`${all.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
  }
}
