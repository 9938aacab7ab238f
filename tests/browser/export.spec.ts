// What is taken away from the page, checked against the page itself and the command-line tool.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { answersIn, ODD_COLUMNS, ODD_FILE, ODD_ROWS } from '../engine/command';
import { expectAccessible } from './checks';
import { dialog, download, drop, nhsvm, PARCELS, textOf, train } from './files';
import { button, column, expect, explore, node, settled, test } from './support';

const saved = (page: Page, name: string) => download(page, button(dialog(page), name));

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

test('an import is taken away as predictions, a scene and a model', async ({
  page,
  browser,
  baseURL,
}) => {
  await exportParcels(page);

  await test.step('the command that is shown repeats the split and the predictions', async () => {
    const withoutScores = (file: string) => textOf(file).replace(/-?\d+\.\d+/g, '');
    const inPage = await saved(page, 'Predictions');
    await expectAccessible(page);
    await repeat(page, '--predictions', 'repeated.csv');
    expect(withoutScores(test.info().outputPath('repeated.csv'))).toBe(withoutScores(inPage));
  });

  await test.step('a scene file opens where its data never was, and a newer one is refused', async () => {
    const [scene, nodes] = [
      await saved(page, 'Scene file'),
      textOf(await saved(page, 'Node table')),
    ];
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

  await test.step('a model file predicts as on the command line, from a file and from typed rows', async () => {
    const model = await saved(page, 'Model file');
    await button(page, 'Close').click();
    await drop(page, model, ['odd.csv', ODD_FILE]);
    writeFileSync(test.info().outputPath('odd.csv'), ODD_FILE);
    const expected = answersIn(nhsvm('predict', model, 'odd.csv'));
    expect(answersIn(textOf(await saved(page, 'Download with predictions')))).toEqual(expected);
    for (const [index, row] of ODD_ROWS.entries()) {
      for (const [column, name] of ODD_COLUMNS.entries())
        await dialog(page).getByLabel(name, { exact: true }).fill(row[column]);
      await expect(page.locator('[data-answer]')).toHaveText(
        expected[index].prediction.replace('>', '›'),
      );
    }
  });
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

test('a built-in scene is taken away as figures and as rows', async ({ page }) => {
  await explore(page);
  const shown = parseFloat(await column(page, 'NHSVM').locator('[data-accuracy]').innerText());
  await button(page, 'Export').click();

  await test.step('each figure saves as SVG, and as a PNG of twice the size', async () => {
    for (const label of ['Taxonomy', 'Budget', 'Convergence', 'Regions']) {
      await dialog(page).getByLabel('Show').selectOption({ label });
      await expect(page.getByAltText(`The ${label} figure`)).toBeVisible();
      const svg = textOf(await saved(page, 'SVG'));
      expect(svg).toContain('NHSVM');
      const png = readFileSync(await saved(page, 'PNG'));
      expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)[1]));
    }
  });

  await test.step('the command repeats the fit from the rows', async () => {
    const files = unzipSync(readFileSync(await saved(page, 'Rows')));
    for (const [name, bytes] of Object.entries(files))
      writeFileSync(test.info().outputPath(name), bytes);
    // Two fits within the tolerance may differ on a few rows at a border.
    expect(
      Math.abs(100 * JSON.parse(await repeat(page, '--json')).test.accuracy - shown),
    ).toBeLessThan(1);
  });
});
