// One model in the page's readers, on the command line and in the JavaScript API.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { csvParse } from 'd3-dsv';
import { loadModel } from 'nhsvm-explorer';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { answersIn, ODD_COLUMNS, ODD_FILE, ODD_ROWS, runCommand } from '../engine/command';
import { train } from '../lessons/train';
import { accept, drop, fileAt, host } from './importing';

const NHSVM = 2;

const folder = mkdtempSync(path.join(tmpdir(), 'nhsvm-'));
const at = (name: string) => path.join(folder, name);
const nhsvm = (...words: string[]) => runCommand(folder, words);

// It may have to build the command.
beforeAll(async () => {
  copyFileSync('tests/fixtures/parcels.csv', at('parcels.csv'));
  writeFileSync(at('odd.csv'), ODD_FILE);
  const { arrival } = await drop(fileAt(at('parcels.csv')));
  const { job } = train(await accept(arrival));
  job.calibrate(NHSVM, Infinity);
  writeFileSync(at('from-page.json'), job.files(NHSVM, 'model')[0].text);
  nhsvm(...job.command(NHSVM).command.split(' ').slice(1), '--out', 'from-command.json');
}, 1_200_000);

afterAll(() => rmSync(folder, { recursive: true }));

async function predictedInPage(model: string, rows: string) {
  await host.openModel(fileAt(at(model)));
  await host.predictFile(fileAt(at(rows)), {});
  host.answer(undefined, []);
  return answersIn(host.labelledFile());
}

test.each(['from-page.json', 'from-command.json'])(
  '%s predicts the same in the page and on the command line',
  async (model) => {
    const inPage = await predictedInPage(model, 'parcels.csv');
    expect(inPage.map(({ prediction }) => prediction)).toContain('Post > Letter');
    expect(inPage).toEqual(answersIn(nhsvm('predict', model, 'parcels.csv')));
    const { leaves } = host.predictTyped(['0.2', '', 'a thin letter with a stamp']);
    expect(leaves.map((leaf) => leaf.path)).toEqual([['Post', 'Letter']]);
  },
);

test('one model and its rows predict alike in the page, the command and JavaScript', async () => {
  const byCommand = nhsvm('predict', 'from-page.json', 'odd.csv');
  expect(await predictedInPage('from-page.json', 'odd.csv')).toEqual(answersIn(byCommand));

  const model = await loadModel(readFileSync(at('from-page.json'), 'utf8'));
  const expected = csvParse(byCommand);
  expect(model.columns).toEqual(ODD_COLUMNS);
  expect(model.predict(ODD_ROWS)).toEqual(expected.map(({ prediction }) => [prediction]));
  expect(model.predictFile(readFileSync(at('odd.csv'))).predictions).toEqual(
    model.predict(ODD_ROWS),
  );
  expect(model.scores(ODD_ROWS).map((scores) => Math.max(...scores).toFixed(6))).toEqual(
    expected.map(({ score }) => score),
  );
});
