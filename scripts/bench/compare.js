// Times `nhsvm compare` on words alone, beside the baseline's if there is one.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fail, output } from '../lib/process.js';
import { baseline, realData } from './inputs.js';

const DATA = { clinc150: ['train.csv', 'test.csv'], wikivitals: ['hwv_test.json', 'hwv_val.json'] };

/**
 * @param {string} program
 * @param {string[]} args
 */
function timed(program, args) {
  const started = performance.now();
  const report = output(program, ['compare', ...args, '--json']) ?? fail(`${program} failed.`);
  /** @type {{ test: { accuracy: number } }[]} */
  const models = JSON.parse(report).models;
  const accuracies = models.map(({ test }) => (100 * test.accuracy).toFixed(1));
  return `${((performance.now() - started) / 1000).toFixed(1)} | ${accuracies.join(' | ')}`;
}

/** @param {string} program */
export function timeCompare(program) {
  console.log(`| Data | Build | Seconds | Flat | HSVM | NHSVM | SSVM |\n|${' --- |'.repeat(7)}`);
  for (const [name, files] of Object.entries(DATA)) {
    const [train, test] = files.map((file) => path.join(realData, name, file));
    if (!existsSync(train)) {
      console.error(`${name} is skipped: there is no ${train}`);
      continue;
    }
    const args = [train, '--test', test];
    console.log(`| ${name} | this | ${timed(program, [...args, '--text-features', 'words'])} |`);
    if (baseline)
      console.log(
        `| ${name} | baseline | ${timed(path.join(baseline, 'target/release/nhsvm'), args)} |`,
      );
  }
}
