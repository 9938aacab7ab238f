// What the one screen shows at first, and how it shows a difference.
import type { Page } from '@playwright/test';
import { expectLegible } from './checks';
import { dialog, drop, train, type Given } from './files';
import { alphaOf, openImport, openTab, underView } from './reach';
import {
  button,
  column,
  expect,
  explore,
  map,
  MODELS,
  PHONE,
  press,
  radio,
  settled,
  test,
} from './support';

const focused = (page: Page) => page.locator(':focus');

const INTENTS = ['weather > query', 'weather > alert', 'email > query', 'email > send'];
const REQUESTS: Given = [
  'requests.csv',
  [
    'id,text,label',
    ...Array.from({ length: 80 }, (_, row) => {
      const label = INTENTS[row % 4];
      return `R-${1000 + row},about ${label.replace(' > ', ' and ')} on day d${row},${label}`;
    }),
  ].join('\n'),
];

test('the opening screen has three doors, says what α and ‖W‖ are, and has few controls', async ({
  page,
}) => {
  await page.goto('./');
  await settled(page);
  await expect(page.getByRole('navigation', { name: 'Pages' }).locator('> *')).toHaveText([
    'Learn the paper',
    'Compare the models',
    'Use your own data',
  ]);
  await expect(page.getByText(/α is how freely.*‖W‖ is how much/s).first()).toBeInViewport();
  const inView = await page
    .locator('a, button, input, select, summary, [role=application]')
    .evaluateAll(
      (controls) =>
        controls.filter((control) => {
          const { top, bottom, width } = control.getBoundingClientRect();
          return (
            control.checkVisibility({ visibilityProperty: true }) &&
            width > 1 &&
            bottom > 0 &&
            top < innerHeight
          );
        }).length,
    );
  expect(inView).toBeLessThanOrEqual(30);
  await expect(page.getByRole('tab')).toHaveCount(4);
});

test('each column shows the borders of the one that it is compared with, and what it won', async ({
  page,
}) => {
  await explore(page);
  const ghosts = () =>
    page
      .locator('.map canvas:not([data-picture])')
      .evaluateAll((maps) => maps.map(({ dashed }) => dashed.length));
  expect(await ghosts()).toEqual([0, 1, 1, 1]);
  await expect(column(page, 'HSVM').locator('[data-gains]')).toContainText(/cat\s*−\d+/);
  await underView(page, () => page.getByLabel('Compare with').selectOption('HSVM'));
  await expect.poll(ghosts).toEqual([1, 0, 1, 1]);
  await expect(column(page, 'NHSVM').locator('[data-gains]')).toContainText(/cat\s*\+\d+/);
});

test('classes with one name are told apart and found by their paths, and rows lead with their text', async ({
  page,
}) => {
  await explore(page);
  await drop(page, REQUESTS);
  await expect(dialog(page)).toContainText('Predict "label" (4 classes) from the text in "text"');
  await train(page);
  await page.getByLabel('Find a node').fill('query');
  await expect(page.locator('[data-line]')).toHaveText([/query\s+in weather/, /query\s+in email/]);
  await page.getByLabel('Find a node').fill('weather > query');
  await expect(page.locator('[data-line]')).toHaveText([/query\s+in weather/]);
  await page.getByLabel('Find a node').fill('');
  await expect(page.locator('[data-line=weather] td').nth(1)).not.toContainText('α');

  await openTab(page, 'Rows');
  await radio(page, 'All').check({ force: true });
  const first = page.locator('tr.line').first();
  await expect(first.getByRole('cell').first()).toContainText('about weather and query');
  await expect(first).toContainText('weather › query');
});

test('a typed outline gets α and borders as it is typed, and a link keeps it', async ({ page }) => {
  await explore(page);
  await openImport(page);
  await press(page, 'Type a taxonomy');
  await page.getByLabel('Your taxonomy').fill('tool\n  saw\n  drill\nnail');
  await expect(page.locator('[data-region=drill]')).toHaveCount(4);
  expect(await alphaOf(page, 'NHSVM', 'nail')).toBe(1);
  expect(await alphaOf(page, 'NHSVM', 'saw')).toBe(0.5);
  await expect(page).toHaveURL(/kind=typed/);
  await page.getByLabel('Your taxonomy').fill('tool > saw\ntool > drill\nnail');
  expect(await alphaOf(page, 'NHSVM', 'saw')).toBe(0.5);
  await page.getByLabel('Your taxonomy').fill('tool');
  await expect(page.getByText('Type at least two classes')).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Your taxonomy')).toHaveValue('tool\n  saw\n  drill\nnail\n');
});

test('a few keys reach a row and its reasons', async ({ page }) => {
  await explore(page);
  await drop(page, REQUESTS);
  await train(page);
  await button(page, 'Skip to the tabs').press('Enter');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Rows' })).toBeFocused();
  await page.locator('tr.line').first().waitFor();
  for (let presses = 0; presses < 8 && !(await page.locator(':focus > table').count()); presses++)
    await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await expect(focused(page)).toHaveAccessibleName('Explain row 1');
  await page.keyboard.press('ArrowDown');
  await expect(focused(page)).toHaveAccessibleName('Explain row 2');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-cells]')).toContainText('weather and alert');
  await expect(focused(page)).toHaveAccessibleName('Explain row 2');
});

test('on a phone, the way to upload and all four models are in reach', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await explore(page);
  await expect(button(page, 'Your data')).toBeInViewport({ ratio: 1 });
  for (const model of MODELS) {
    await column(page, model).scrollIntoViewIfNeeded();
    await expect(map(page, model)).toBeInViewport({ ratio: 0.9 });
  }
  await expectLegible(page);
});
