// An answer on the user's own rows: which model, whether it is real, where, and why.
import type { Page } from '@playwright/test';
import { csvParse } from 'd3-dsv';
import { expectAccessible, expectLegible } from './checks';
import { dialog, download, drop, realData, textOf, train } from './files';
import { openTab } from './reach';
import {
  button,
  column,
  expect,
  explore,
  MODELS,
  PHONE,
  press,
  radio,
  settled,
  test,
} from './support';

const TOPICS = [
  ['pet > cat', 'purr whiskers kitten'],
  ['pet > dog', 'bark leash puppy'],
  ['farm > cow', 'moo milk calf'],
  ['farm > hen', 'cluck egg chick'],
  ['wild > fox', 'den sly night'],
  ['wild > owl', 'den sly night'],
];
const PLANTED = [7, 40, 93];

/** Foxes and owls have the same words, and the planted rows have the label of another branch. */
const ANIMALS = Array.from({ length: 180 }, (_, row) => {
  const words = TOPICS[row % 6][1].split(' ');
  const label = TOPICS[(row + (PLANTED.includes(row + 1) ? 2 : 0)) % 6][0];
  const pick = (salt) => Math.floor(row / 6 + salt) % 3;
  return `we saw the ${words[pick(0)]} and the ${words[pick(1)]} on day d${(7 * row) % 89},${label}`;
});

const pane = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const lines = (page: Page) => pane(page, 'Rows').locator('tr.line');

async function upload(page: Page, ...files) {
  await explore(page);
  await drop(
    page,
    ...(files.length ? files : [['animals.csv', ['text,label', ...ANIMALS].join('\n')]]),
  );
  await train(page);
}

async function choose(page: Page, kind: string) {
  await openTab(page, 'Rows');
  await radio(page, kind).check({ force: true });
  await settled(page);
}

test('the verdict, the columns and the weakest branch are on the first screen, and lead to why a row was missed', async ({
  page,
}) => {
  await upload(page);
  await expect(page.locator('[data-verdict]')).toHaveText(
    /^Untuned, the models are too close to call/,
  );
  await expect(page.locator('[data-method]')).toContainText(
    'all 180 rows by 5 rounds of 4-fold cross-validation',
  );
  await expect(page.locator('[data-estimate] [role=img]')).toHaveCount(4);
  for (const name of ['Verdict', ...MODELS])
    await expect(pane(page, name)).toBeInViewport({ ratio: 1 });
  await expect(page.locator('[data-line=owl] td').last()).toHaveText(/%.*α \d.*‖W‖ \d/s);
  await expectAccessible(page);

  await expect(page.locator('[data-one-fit]')).toContainText('one fit');
  await expect(column(page, 'HSVM').locator('[data-moved]')).toHaveText(/takes \d|same borders/);
  await expect(page.locator('[data-branch]')).toContainText('weakest branch is wild');
  await button(page.locator('[data-branch]'), 'wild').click();
  await expect(column(page, 'NHSVM').getByRole('rowheader')).toHaveText(['fox', 'owl']);
  await press(page, 'See the mistakes');
  await expect(lines(page).first()).toContainText(/fox|owl/);
  await openTab(page, 'Branches');
  await pane(page, 'Selected branch')
    .getByRole('button', { name: /(fox → owl|owl → fox)/ })
    .first()
    .click();
  await settled(page);
  await lines(page).first().click();
  await expect(page.locator('[data-cells]')).toContainText('we saw the');
  await expect(page.locator('[data-why]')).toContainText(
    /Labelled wild › (fox|owl).*says wild › (fox|owl).*because of/s,
  );
  await expect(page.locator('[data-why]')).toBeInViewport();
  await expectAccessible(page);
});

test('the rows of one upload are looked into', async ({ page }) => {
  await upload(page);

  await test.step('planted wrong labels come first, can be searched, and export', async () => {
    await choose(page, 'Perhaps mislabelled');
    const numbers = await lines(page).getByRole('rowheader').allInnerTexts();
    expect(
      numbers
        .slice(0, 3)
        .map(Number)
        .sort((a, b) => a - b),
    ).toEqual(PLANTED);
    const rows = csvParse(textOf(await download(page, button(page, 'Download these rows'))));
    expect(rows.slice(0, 3).map(({ row }) => row)).toEqual(
      numbers.slice(0, 3).map((text) => text.trim()),
    );
    expect(`${rows[0].text},${rows[0].label}`).toBe(ANIMALS[Number(rows[0].row) - 1]);

    await choose(page, 'All');
    await page.getByLabel('Search the rows').fill('LEASH');
    await expect(page.locator('[data-rows]')).toHaveText('20 rows');
    await page.getByLabel('Search the rows').fill('');
  });

  await test.step('a typed text is placed, and the maps zoom and name a point’s row', async () => {
    await page.getByLabel('Try your own text').fill('a puppy on a leash');
    await expect(page.locator('[data-placed]')).toHaveText(MODELS.map(() => /pet › dog/));
    await page.getByLabel('Try your own text').fill('');

    const map = page.getByRole('img', { name: /^Map of Flat/ });
    const dots = map.locator('path[d*=h0]').first();
    const before = await dots.getAttribute('d');
    const [x, y] = before.slice(1).split('h')[0].split(',').map(Number);
    const { width } = await map.boundingBox();
    await map.click({ position: { x: (x * width) / 150, y: (y * width) / 150 } });
    await expect(page.locator('[data-why]')).toContainText('Labelled');
    await map.press('+');
    await expect(dots).not.toHaveAttribute('d', before);
    await press(page, 'Whole map');
    await expect(dots).toHaveAttribute('d', before);
  });

  await test.step('the learning curve ends at all training rows, and a confusion cell lists its rows', async () => {
    await expect(
      (await openTab(page, 'Scores', 'Learning curve')).getByRole('rowheader'),
    ).toHaveText(['16', '31', '66', '135']);
    const cell = (await openTab(page, 'Scores', 'Confusion'))
      .locator('td:not(.right) button')
      .first();
    const count = await cell.innerText();
    await cell.click();
    await expect(page.locator('[data-rows]')).toContainText(new RegExp(`^${count} rows? `));
    await expect(pane(page, 'Rows')).toBeInViewport({ ratio: 1 });
  });
});

test('Tune is said, shown in the controls, and kept in a scene file', async ({
  page,
  browser,
  baseURL,
}) => {
  await upload(page);
  await button(page, 'Tune').click();
  await expect(page.locator('[data-verdict]')).toHaveText(/^Tuned, /);
  await settled(page);
  await button(page, 'Export').click();
  const file = await download(page, button(dialog(page), 'Scene file'));

  const elsewhere = await browser.newPage({ baseURL });
  await explore(elsewhere);
  await drop(elsewhere, file);
  await expect(elsewhere.locator('[data-verdict]')).toHaveText(
    await page.locator('[data-verdict]').innerText(),
  );
  await expect(await openTab(elsewhere, 'Training', 'Tuning')).toContainText('Points gained');
  await elsewhere.getByRole('slider', { name: 'Regularization λ' }).fill('1.5');
  await expect(elsewhere.locator('[data-verdict]')).toHaveText(/^Untuned, /);
  await elsewhere.close();
});

test('an outline of 5,000 nodes draws few lines, and finds any', async ({ page }) => {
  const rows = Array.from(
    { length: 4900 },
    (_, leaf) => `w${leaf % 70} v${leaf} in a row,b${leaf % 70} > leaf ${leaf}`,
  );
  await explore(page, 'source.kind=chain');
  await drop(page, ['many.csv', ['text,label', ...rows].join('\n')]);
  await button(page, 'Train the models').click();
  await page.locator('[data-verdict]').waitFor();
  await page.getByLabel('Find a node').fill('leaf');
  await expect(page.locator('[data-line="leaf 0"]')).toBeVisible();
  expect(await page.locator('[data-line]').count()).toBeLessThan(60);
  await page.getByLabel('Find a node').fill('leaf 4321');
  await expect(page.locator('[data-line]')).toHaveText([/leaf 4321\s+in b51.*α/s]);
});

test('classes of one row count as misses, until they are folded into their parents', async ({
  page,
}) => {
  const singles = Array.from(
    { length: 60 },
    (_, row) => `a gadget named g${row} for the home,gadget > kind ${row}`,
  );
  await upload(page, [
    'catalogue.csv',
    ['text,label', ...ANIMALS.slice(0, 60), ...singles].join('\n'),
  ]);
  const accuracy = async () =>
    parseFloat(await column(page, 'NHSVM').locator('[data-accuracy]').innerText());
  await expect(page.getByLabel('Cautions')).toContainText(
    '50.0% of the labels are of classes with a single row',
  );
  expect(await accuracy()).toBeLessThanOrEqual(50);

  await button(page, 'Merge rare classes…').click();
  await page.getByLabel('Fold rare leaves').selectOption('With under 2 rows');
  await expect(dialog(page).locator('[data-size]')).toContainText('in 7 classes');
  await train(page);
  await expect.poll(accuracy).toBeGreaterThan(75);
});

test('a missed label set says which labels were missed and added', async ({ page }) => {
  const rows = ANIMALS.map((line, row) => (row % 6 === 0 ? `${line}|farm > hen` : line));
  await upload(page, ['sets.csv', ['text,label', ...rows].join('\n')]);
  await choose(page, 'Mistakes');
  await expect(lines(page).first().locator('.wrong').first()).toHaveText(/^\s*[−+]\w+/);
  await lines(page).first().click();
  await expect(page.locator('[data-why]')).toContainText(/finds\s+\d of \d\s*(misses|adds) \w+/);
});

test('it fits a phone', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await upload(page);
  await expect(page.locator('[data-verdict]')).toBeInViewport({ ratio: 1 });
  await choose(page, 'Mistakes');
  await lines(page).first().getByRole('button').click();
  await expect(page.locator('[data-why]')).toBeInViewport();
  await expectLegible(page);
});

for (const [file, method] of [
  ['anuran/Frogs_MFCCs.csv', 'all 7,195 rows in 60 groups'],
  ['clinc150/train.csv', 'all 15,000 rows by 2 rounds'],
  ['enron/Enron_corr_trainvalid.arff', 'all 988 rows'],
]) {
  test(`${file} gets a verdict and a weakest branch`, async ({ page }) => {
    await upload(page, realData(file));
    await expect(page.locator('[data-method]')).toContainText(method);
    await expect(page.locator('[data-branch]')).toContainText('weakest branch is');
    await choose(page, 'Mistakes');
    await lines(page).first().click();
    await expect(page.locator('[data-why] [data-term]').first()).toBeInViewport();
  });
}
