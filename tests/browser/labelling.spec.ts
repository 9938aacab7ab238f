import { readFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';
import { expectAccessible, expectLegible } from './checks';
import { dialog, download, drop, textOf, train } from './files';
import { openSettings, openTab, underView } from './reach';
import {
  button,
  column,
  expect,
  explore,
  paintedRegions,
  press,
  radio,
  settled,
  test,
} from './support';

const REQUESTS = 'web/upload/examples/requests.csv';
const NEW_ROWS: [string, string] = [
  'new.csv',
  'ticket,text\nA,please refund my order\nB,zebra xylophone\nC,=my\nD,zebra xylophone\n',
];

test('new rows are labelled, corrected, learned from and taken away', async ({ page }) => {
  await explore(page);
  const withTickets = readFileSync(REQUESTS, 'utf8')
    .trim()
    .split('\n')
    .map((line, row) => `${row ? `T${row}` : 'ticket'},${line}`);
  await drop(page, ['requests.csv', withTickets.join('\n')]);
  await train(page);
  await drop(page, NEW_ROWS);
  const [view, lines] = [dialog(page), dialog(page).locator('tr.line')];
  await expect(lines).toHaveText([
    /B.*no answer/,
    /D.*no answer/,
    /=my/,
    /refund my order.*Refund/,
  ]);
  await expectAccessible(page);

  await view.getByLabel('Another class').fill('refund');
  await view.getByLabel('Another class').press('Enter');
  await expect(lines.first()).toHaveText(/zebra.*Refund.*yours/);
  await settled(page);
  await view.getByRole('textbox', { name: 'text' }).fill('a zebra');
  await expect(view.locator('[data-answer]')).toContainText('Billing › Refund');

  await view.getByLabel('Stop at a parent when unsure').click();
  await expect(view.locator('[data-coverage]')).toContainText('at a leaf');
  await settled(page);
  const labelled = csvParse(
    textOf(await download(page, button(view, 'Download with predictions'))),
  );
  expect(labelled.columns).toEqual([
    'ticket',
    'text',
    'prediction',
    'confidence',
    'answer',
    'answer_probability',
    'flag',
  ]);
  expect([...labelled]).toMatchObject([
    { ticket: 'A', prediction: 'Billing > Refund' },
    { ticket: 'B', prediction: 'Billing > Refund', flag: 'labelled by you' },
    { ticket: 'C', text: "'=my" },
    { ticket: 'D', prediction: 'Billing > Refund', flag: '' },
  ]);
  const corrected = textOf(await download(page, button(view, 'Corrected rows')));
  expect(corrected.trim().split('\n').at(-1)).toBe('B,zebra xylophone,Billing,Refund');

  await button(view, 'Undo').click();
  await expect(lines.first()).toHaveText(/zebra.*no answer/);
  await expect(button(view, 'Undo')).toBeDisabled();
});

test('a label is corrected in the Rows table, and Tune says what it tried', async ({ page }) => {
  await explore(page);
  await drop(page, REQUESTS);
  await train(page);
  await openSettings(page);
  await openTab(page, 'Rows');
  await button(page, 'Explain row 1').click();
  await button(page, 'Correct the label').click();
  await page.getByLabel('Another class').fill('pass');
  await page.getByLabel('Another class').press('Enter');
  await expect(page.locator('[data-corrections]')).toHaveText('1 label corrected.');
  await settled(page);
  await expect(page.locator('tr.line').first().locator('strong')).toContainText(/pass/i);

  await button(page, 'Tune').first().click();
  await expect(page.locator('[data-verdict]')).toContainText('Tuned');
  await expect(page.locator('[data-method]')).toContainText(/Tune\s+(chose|kept)/);
  await page.reload();
  await openSettings(page);
  await expect(page.locator('[data-corrections]')).toHaveText('1 label corrected.');
  await openTab(page, 'Training', 'Tuning');
  await expect(page.getByRole('list', { name: 'Features tried' })).toContainText('n-grams');
});

test('a taxonomy alone classifies pasted text by its names', async ({ page }) => {
  await explore(page);
  await drop(page, ['tree.txt', 'money > refund\nmoney > invoice\npost > lost parcel\n']);
  await button(page, 'Show the taxonomy').click();
  await button(page, 'Classify text by the names…').click();
  await button(page, 'Paste text').click();
  await page.getByLabel('Pasted text').fill('I was not refunded\nmy parcel is gone');
  await button(page, 'Read text').click();
  await expect(dialog(page).locator('tr.line')).toHaveText([
    /refunded\s*refund/,
    /gone\s*lost parcel/,
  ]);
  await dialog(page).getByRole('group', { name: 'The right label' }).getByRole('button').click();
  await expect(dialog(page).locator('[data-corrections]')).toHaveText('1 row added.');
  await expect(dialog(page).locator('tr.line')).toHaveCount(2);
});

test('borders curve, and one slider shows what an accuracy costs', async ({ page }) => {
  await explore(page, 'source.kind=balanced&source.depth=2');
  const pieces = async () =>
    (await paintedRegions(column(page, 'NHSVM')))[0].outline.split('M').length;
  expect(await pieces()).toBe(2);
  await openSettings(page);
  await radio(page, 'Curved').check({ force: true });
  await settled(page);
  await expect.poll(pieces).toBeGreaterThan(20);
  await underView(page, () => press(page, 'Confidence'));
  const atLeaf = async () => parseFloat(await page.locator('[data-coverage]').nth(2).innerText());
  await page.getByLabel('Least accuracy').fill('0.99');
  await expect.poll(atLeaf).toBeLessThan(90);
  await expect(column(page, 'NHSVM').locator('[data-unsure]')).toBeVisible();
  await expectLegible(page);
  await expectAccessible(page);
  await page.getByLabel('Least accuracy').fill('0.5');
  await expect.poll(atLeaf).toBe(100);
  await expect(page).toHaveURL(
    /features.kernel=rbf.*view.min_accuracy=0.5|view.min_accuracy=0.5.*features.kernel=rbf/,
  );
});
