// What is taken away from the page, checked against the page itself and the command-line tool.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { csvFormatRows, csvParse } from 'd3-dsv';
import { unzipSync } from 'fflate';
import { loadModel } from 'nhsvm-explorer';
import { dialog, download, drop, nhsvm, PARCELS, textOf, train } from './files';
import { button, column, expect, expectAccessible, explore, node, settled, test } from './support';

const saved = (page: Page, name: string) => download(page, button(dialog(page), name));

const answersIn = (csv: string) =>
  csvParse(csv).map(({ prediction, confidence, flag }) => ({ prediction, confidence, flag }));

async function exportParcels(page: Page) {
  await explore(page);
  await drop(page, PARCELS);
  await train(page);
  await button(page, 'Export').click();
  copyFileSync(PARCELS, test.info().outputPath('parcels.csv'));
}

/** Runs the command that the dialog shows. */
async function repeat(page: Page, ...more: string[]) {
  const command = await page.getByLabel('The command that repeats this fit').inputValue();
  return nhsvm(...command.split(' ').slice(1), ...more);
}

test('a model file predicts the same in the page and on the command line', async ({ page }) => {
  await exportParcels(page);
  const fromPage = await saved(page, 'Model file');
  await repeat(page, '--out', 'from-command.json');
  for (const model of [fromPage, test.info().outputPath('from-command.json')]) {
    await button(page, 'Close').click();
    await drop(page, model, PARCELS);
    const inPage = textOf(await saved(page, 'Download with predictions'));
    expect(inPage).toContain('Post > Letter');
    expect(answersIn(inPage)).toEqual(answersIn(nhsvm('predict', model, 'parcels.csv')));
  }
  await dialog(page).getByLabel('size').fill('0.2');
  await dialog(page).getByLabel('text', { exact: true }).fill('a thin letter with a stamp');
  await expect(page.locator('[data-answer]')).toHaveText('Post › Letter');
});

test('one model and its rows predict alike in the page, the command and JavaScript', async ({
  page,
}) => {
  const rows = [
    ['0.3', 'white', 'thin\u00a0let\u200bter with a sta\u200bmp'],
    ['1\u00a0200', '\u200bbrown', 'heavy\u00a0box'],
    ['', 'white\u00a0', 'BO\u200bX'],
    ['2e0', 'pink', 'cafe\u0301'],
  ];
  const file = test.info().outputPath('odd.csv');
  writeFileSync(file, csvFormatRows([['size', 'colour', 'text'], ...rows]));
  await exportParcels(page);
  const modelFile = await saved(page, 'Model file');
  await button(page, 'Close').click();
  await drop(page, modelFile, file);
  const inPage = textOf(await saved(page, 'Download with predictions'));
  const byCommand = nhsvm('predict', modelFile, file);
  expect(answersIn(inPage)).toEqual(answersIn(byCommand));

  const model = await loadModel(textOf(modelFile));
  const expected = csvParse(byCommand);
  expect(model.predict(rows)).toEqual(expected.map(({ prediction }) => [prediction]));
  expect(model.predictFile(readFileSync(file)).predictions).toEqual(model.predict(rows));
  expect(model.scores(rows).map((scores) => Math.max(...scores).toFixed(6))).toEqual(
    expected.map(({ score }) => score),
  );
  for (const [index, row] of rows.entries()) {
    for (const [column, name] of model.columns.entries())
      await dialog(page).getByLabel(name, { exact: true }).fill(row[column]);
    await expect(page.locator('[data-answer]')).toHaveText(
      expected[index].prediction.replace('>', '›'),
    );
  }
});

test('the command repeats the split and the predictions of an import', async ({ page }) => {
  await exportParcels(page);
  const withoutScores = (file: string) => textOf(file).replace(/-?\d+\.\d+/g, '');
  const inPage = await saved(page, 'Predictions');
  await expectAccessible(page);
  await repeat(page, '--predictions', 'repeated.csv');
  expect(withoutScores(test.info().outputPath('repeated.csv'))).toBe(withoutScores(inPage));
});

test('the command repeats a built-in scene from its exported rows', async ({ page }) => {
  await explore(page);
  const shown = parseFloat(await column(page, 'NHSVM').locator('[data-accuracy]').innerText());
  await button(page, 'Export').click();
  const files = unzipSync(readFileSync(await saved(page, 'Rows')));
  for (const [name, bytes] of Object.entries(files))
    writeFileSync(test.info().outputPath(name), bytes);
  // Two fits within the tolerance may differ on a few rows at a border.
  expect(
    Math.abs(100 * JSON.parse(await repeat(page, '--json')).test.accuracy - shown),
  ).toBeLessThan(1);
});

test('names stay text in the page, in figures and in tables', async ({ page }) => {
  const [tag, formula] = ['<img src=x onerror=f()', '=1+cmd()'];
  const rows = [tag, formula, tag, formula].map((name, x) => `${x % 2},${x},${name}`);
  await explore(page);
  await drop(page, ['names.csv', ['x,y,label', ...rows].join('\n')]);
  await expect(dialog(page).getByRole('cell', { name: tag }).first()).toBeVisible();
  await train(page);
  await expect(node(page, 'NHSVM', tag)).toBeVisible();
  await button(page, 'Export').click();
  expect(textOf(await saved(page, 'SVG'))).toContain('&lt;img');
  for (const table of ['Node table', 'Predictions']) {
    const text = textOf(await saved(page, table));
    expect(text).toContain(`'${formula}`);
    expect(text).not.toMatch(/(^|,)"?=/m);
  }
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('each figure saves as SVG, and as a PNG of twice the size', async ({ page }) => {
  await explore(page);
  await button(page, 'Export').click();
  for (const label of ['Taxonomy', 'Budget', 'Convergence', 'Regions']) {
    await dialog(page).getByLabel('Show').selectOption({ label });
    await expect(page.getByAltText(`The ${label} figure`)).toBeVisible();
    const svg = textOf(await saved(page, 'SVG'));
    expect(svg).toContain('NHSVM');
    const png = readFileSync(await saved(page, 'PNG'));
    expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)[1]));
  }
});

test('a scene file opens where its data never was, and a newer one is refused', async ({
  page,
  browser,
  baseURL,
}) => {
  await exportParcels(page);
  const [scene, nodes] = [await saved(page, 'Scene file'), textOf(await saved(page, 'Node table'))];
  const elsewhere = await browser.newPage({ baseURL });
  await explore(elsewhere);
  await drop(elsewhere, ['newer.json', textOf(scene).replace('"version":1', '"version":2')]);
  await expect(dialog(elsewhere)).toContainText('version 2');
  await drop(elsewhere, scene);
  await expect(node(elsewhere, 'NHSVM', 'Letter')).toBeVisible();
  await settled(elsewhere);
  await button(elsewhere, 'Export').click();
  expect(textOf(await saved(elsewhere, 'Node table'))).toBe(nodes);
  await elsewhere.close();
});

test('the first scene format still opens', async ({ page }) => {
  await explore(page);
  await drop(page, 'tests/fixtures/scene-v1.json');
  await expect(node(page, 'NHSVM', 'Letter')).toBeVisible();
});
