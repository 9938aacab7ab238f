// The readers' questions, answered in the import view and in a saved model's view.
import { readFileSync } from 'node:fs';
import { expectAccessible } from './checks';
import { dialog, download, drop, textOf } from './files';
import { button, expect, explore, test } from './support';

const sample = (path: string): [string, string] => [
  path.split('/')[1],
  readFileSync(`tests/faults/${path}`, 'utf8'),
];

test.beforeEach(({ page }) => explore(page));

test('the import view asks, and takes the answers', async ({ page }) => {
  await test.step('0/1 columns become a label set once the user says so', async () => {
    await drop(page, sample('indicator-columns/rows.csv'));
    await dialog(page).getByRole('button', { name: 'Each row has those' }).click();
    await expect(dialog(page).locator('[data-size]')).toContainText('4 classes, several to a row');
    await expect(dialog(page).getByLabel('saw', { exact: true }).locator(':checked')).toHaveText(
      'One of the labels',
    );
    await button(page, 'Start over').click();
  });

  await test.step('a table that could be rows or a taxonomy is asked about', async () => {
    const rows = Array.from(
      { length: 12 },
      (_, n) => `${n + 1},${Math.ceil(n / 2)},n${n},${n}.5,k${n % 2}`,
    );
    await drop(page, ['both.csv', `id,parent,name,size,category\n${rows.join('\n')}`]);
    await dialog(page).getByRole('button', { name: 'A table of ids and parents' }).click();
    await expect(button(page, 'Show the taxonomy')).toBeEnabled();
    await dialog(page)
      .getByLabel('both.csv', { exact: true })
      .selectOption({ label: 'Rows to train on' });
    await expect(dialog(page).locator('[data-size]')).toContainText('12 rows in 2 classes');
    await button(page, 'Start over').click();
  });

  await test.step('a vocabulary in Turtle takes its names from a second file', async () => {
    await drop(page, sample('skos/tax.ttl'), ['names.csv', 'saw,Hand saw\ndrill,Hand drill\n']);
    await expect(page.locator('[data-file-role=names]')).toContainText('names.csv');
    await expect(dialog(page).locator('[data-shape]')).toContainText('in Turtle');
    await expect(dialog(page)).toContainText('Hand drill');
  });
});

test('a saved model asks for a renamed column, flags rows and keeps columns', async ({ page }) => {
  const model = readFileSync('tests/fixtures/model-v1.json', 'utf8');
  await drop(
    page,
    ['model.json', model],
    ['new.csv', 'ticket,size,colour,body\nA7,2,brown,a box of books\nA8,3,mauve,qqq\n,,,\n'],
  );
  await dialog(page).getByRole('button', { name: 'Read it from "body"' }).click();
  await expect(dialog(page).locator('[data-applied]')).toContainText('2 rows flagged');
  await expect(dialog(page)).toContainText('This model has no calibration');
  await expect(dialog(page).locator('[data-flag]')).toHaveText('Flagged: blank.');
  await button(page, 'Show row 2').click();
  await expect(dialog(page).locator('[data-flag]')).toHaveText(
    'Flagged: unseen category in colour; no known word in text.',
  );
  await expect(dialog(page).getByRole('cell', { name: 'A8' })).toBeVisible();
  await expectAccessible(page);
  const csv = textOf(await download(page, button(page, 'Download with predictions')));
  expect(csv.split('\n')[0]).toBe('ticket,size,colour,body,prediction,flag');
});
