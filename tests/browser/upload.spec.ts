// From files to a scene: the import view, its refusals, and what survives a reload.
import type { Page } from '@playwright/test';
import { expectAccessible } from './checks';
import { dialog, download, drop, PARCELS, textOf, train } from './files';
import { openImport, openTab, sceneButton } from './reach';
import { button, expect, explore, MODELS, node, PHONE, press, test } from './support';

const ROWS = 'x,y,label\n1,2,cat\n2,1,cat\n5,6,dog\n6,5,dog\n9,1,cod\n8,0,cod\n';
const EDGES = 'parent,child\nanimal,pet\nanimal,cod\npet,cat\npet,dog\npet,rat\n';

const accuracies = (page: Page) => page.locator('[data-accuracy]').allInnerTexts();

test.beforeEach(({ page }) => explore(page));

test('dropped rows, taxonomy and test rows are told apart, and train', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.method()));
  await drop(page, ['test.csv', ROWS], ['tree.csv', EDGES], ['train.csv', ROWS]);
  await expect(dialog(page).locator('[data-size]')).toContainText(
    '6 rows and 6 test rows in 3 classes',
  );
  await expect(page.locator('[data-file-role=test]')).toContainText('test.csv');
  await expect(dialog(page)).toContainText('Pruned 1 leaf without training rows: "rat"');
  await expect(dialog(page)).toContainText('Nothing leaves your browser');
  await expectAccessible(page);
  await train(page);
  await expect(page.locator('[data-status=converged]')).toHaveCount(4);
  expect(await accuracies(page)).toEqual(MODELS.map(() => '100.0%'));
  expect(requests.filter((method) => method !== 'GET')).toEqual([]);
});

test('a bad file gives its line and cause, and the scene stays', async ({ page }) => {
  const before = await accuracies(page);
  await drop(page, ['bad.csv', ROWS.replace('5,6,', '5,6,"')]);
  await expect(dialog(page)).toContainText('bad.csv, line 4: a quotation mark opens a field');
  await expect(button(page, 'Train the models')).toBeDisabled();
  await drop(page, ['bad.csv', ROWS.replace('5,6', '5,six')]);
  await expect(dialog(page)).toContainText('"six"');
  await expect(button(page, 'Train the models')).toBeEnabled();
  await press(page, 'Close');
  expect(await accuracies(page)).toEqual(before);
});

test('a role can be changed, on a phone too', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await drop(page, PARCELS);
  await expect(dialog(page).locator('[data-size]')).toContainText('tf-idf');
  await dialog(page).getByLabel('text', { exact: true }).selectOption({ label: 'Ignore' });
  await expect(dialog(page).locator('[data-size]')).toContainText('4 features');
  await expect(button(page, 'Train the models')).toBeInViewport({ ratio: 1 });
});

test('a pasted taxonomy with two readings is a question, then shows its α', async ({ page }) => {
  await openImport(page);

  await test.step('an example can be downloaded, and opened', async () => {
    expect(textOf(await download(page, button(page, 'fruit.csv')))).toContain('Citrus > Lime');
    await expectAccessible(page);
    await button(page, 'Open the example: Rows and a taxonomy file').click();
    await expect(button(page, 'Train the models')).toBeEnabled();
    await button(page, 'Start over').click();
  });

  await button(page, 'Paste text').click();
  await page.getByLabel('Pasted text').fill('fruit,apple,pear\nroots,beet,yam');
  await button(page, 'Read text').click();
  await page.getByRole('button', { name: /parents followed by their children/i }).click();
  await expect(dialog(page).locator('[data-shape]')).toContainText('4 leaves');
  await button(page, 'Show the taxonomy').click();
  await expect(node(page, 'Max-min', 'apple')).toBeVisible();
  await press(page, 'Generate data');
  await expect(page.locator('[data-status=converged]')).toHaveCount(4);
});

test('an upload takes typed rows, and stays', async ({ page }) => {
  await drop(page, PARCELS);
  await train(page);

  await test.step('a typed row gets each model’s path', async () => {
    const panel = await openTab(page, 'Rows', 'that you type');

    await panel.getByLabel('size').fill('0.2');
    await panel.getByLabel('text', { exact: true }).fill('a thin letter with a stamp');
    await expect(panel.locator('[data-scoring]')).toHaveText(
      MODELS.map(() => /Predicted\s*Letter/),
    );
    await panel.getByLabel('size').fill('big');
    await expect(panel).toContainText('"size" needs a number, not "big"');
  });

  await test.step('the last scene survives a failed import and a reload', async () => {
    await expect(sceneButton(page)).toContainText('parcels.csv');
    await expect(page).toHaveURL(/explore$/);
    await drop(page, ['empty.csv', '']);
    await expect(dialog(page)).toContainText('the file is empty');
    await page.reload();
    await openTab(page, 'Branches');
    await expect(node(page, 'NHSVM', 'Letter')).toBeVisible();
  });
});
