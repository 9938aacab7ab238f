import { alphaOf, openSettings, openTab, underView } from './reach';
import {
  button,
  column,
  expect,
  explore,
  map,
  MODELS,
  node,
  numbersIn,
  press,
  settled,
  statuses,
  test,
  within,
} from './support';

/** At the usual gap, two fits of one problem can differ on a percent of the map. */
const EXACT = 'settings.tolerance=0.00001';

test('the page opens trained, with all three rows of every column in view', async ({ page }) => {
  await page.goto('./');
  await settled(page);
  await expect(statuses(page, 'converged')).toHaveCount(4);
  for (const model of MODELS) {
    await expect(column(page, model).locator('[data-region]')).toHaveCount(4);
    await expect(column(page, model)).toBeInViewport({ ratio: 1 });
  }
});

test('the chain is pointed at and shortened', async ({ page }) => {
  await explore(page);

  await test.step('pointing at a node lights it everywhere, and pointing at a place scores it', async () => {
    await node(page, 'HSVM', 'mammal').hover();
    await expect(page.locator('[data-region=cat].lit')).toHaveCount(4);
    await expect(page.locator('[data-region].faint')).toHaveCount(12);

    await page.mouse.move(...(await within(map(page, 'Flat SVM'), 0.5, 0.08)));
    await expect(page.locator('.scores .winner')).toHaveText(MODELS.map(() => /cat/));
    await expect(column(page, 'HSVM').locator('.scores .winner')).toHaveText(/\+.*=/);
  });

  await test.step('the table of regions follows the slider', async () => {
    const table = await openTab(page, 'Scores', 'Regions');
    const shares = () =>
      Promise.all(['cat', 'bee', 'fish', 'crab'].map((name) => numbersIn(page, name, table)));
    const before = await shares();
    await page.getByRole('slider', { name: 'Chain length' }).fill('0');
    await settled(page);
    const moves = (await shares()).map(([, hsvm], region) => Math.abs(hsvm - before[region][1]));
    expect(Math.max(...moves)).toBeGreaterThan(3);
  });
});

test('the Point tab’s loss is what the lead falls short of the margin', async ({ page }) => {
  await explore(page, 'source.kind=chain&settings.lambda=100');
  await page.mouse.click(...(await within(map(page, 'HSVM'))));
  const scoring = page.locator('[data-scoring]').nth(1);
  await expect(scoring).toContainText('Most violating label');
  const terms = await scoring.getByRole('definition').allInnerTexts();
  const [margin, lead, loss] = terms.map((text) => Number(text.replace('−', '-')));
  expect(loss).toBeGreaterThan(0);
  expect(Math.abs(margin - lead - loss)).toBeLessThan(0.016);
});

test('a column can be enlarged, given any α and margin, compared and hidden', async ({ page }) => {
  await explore(page, `source.kind=chain&${EXACT}`);
  await underView(page, () => page.getByLabel('Difference').selectOption('HSVM – NHSVM'));
  const disputed = async () =>
    parseFloat((await page.getByText('disagree on').innerText()).match(/[\d.]+%/)[0]);
  await expect.poll(disputed).toBeGreaterThan(3);
  await expect(page.locator('[data-disputed]')).toHaveCount(2);

  await press(page, 'Settings of HSVM');
  await press(page, 'Enlarge');
  await expect(column(page, 'NHSVM')).toHaveCount(0);
  await column(page, 'HSVM').getByLabel('Rule for α').selectOption('Max-min');
  await column(page, 'HSVM').getByLabel('Margin').selectOption('Normalized');
  await expect.poll(disputed).toBeLessThan(1);

  await press(page, 'Hide column');
  await expect(page.locator('[data-model]')).toHaveCount(3);
  await underView(page, () => press(page, 'Show HSVM'));
  await expect(page.locator('[data-model]')).toHaveCount(4);
});

test('Tune gives each column its own λ', async ({ page }) => {
  await explore(page, 'source.kind=unbalanced&source.depth=3&source.rows=40');
  await button(page, 'Tune').first().click();
  for (const model of MODELS)
    await expect(column(page, model).locator('header')).toContainText('λ');
  await expect(
    page.getByRole('img', { name: /Points that each model gains/ }).locator('.chosen circle'),
  ).toHaveCount(4);
  await expect(page.getByRole('img', { name: /Points that each model gains/ })).toContainText(
    '0.01',
  );
  await page.getByRole('slider', { name: 'Regularization λ' }).fill('0');
  await expect(column(page, 'HSVM').locator('header')).toContainText('α is 1 at every node');
});

test('both solvers share the convergence chart', async ({ page }) => {
  await explore(page);
  await (await openSettings(page)).getByText('Solver', { exact: true }).click();
  await page.getByLabel('Method').selectOption('Both');
  const chart = page.getByRole('img', { name: /duality gap/ });
  await expect(chart.locator('[stroke-dasharray] path')).toHaveCount(4);
  await settled(page);
  const [bound, sgd] = [
    await numbersIn(page, 'Lower bound'),
    await numbersIn(page, 'SGD objective'),
  ];
  sgd.forEach((objective, model) => expect(objective).toBeGreaterThanOrEqual(bound[model]));
});

test('on a DAG, T bounds the budget, the norms are ordered, and twins are reported', async ({
  page,
}) => {
  await explore(page, 'source.kind=dag');
  const spent = async () => {
    let sum = 0;
    for (const name of ['land', 'water', 'hovercraft']) sum += await alphaOf(page, 'NHSVM', name);
    return sum;
  };
  expect(await spent()).toBeCloseTo(1.5, 1);
  await page.getByRole('slider', { name: 'Budget T' }).fill('1.2');
  await expect.poll(spent).toBeCloseTo(1.2, 1);

  await openTab(page, 'Training', 'Norms');
  const [shared, structured, frobenius] = await Promise.all(
    ['Shared', 'Structured', 'Frobenius'].map((name) => numbersIn(page, name)),
  );
  expect(shared[2]).toBeLessThanOrEqual(structured[2]);
  expect(structured[2]).toBeLessThanOrEqual(frobenius[2]);

  await press(page, 'Undo');
  await node(page, 'NHSVM', 'air').click();
  await page.getByRole('slider', { name: 'α in NHSVM' }).fill('1');
  await expect(page.getByRole('status').filter({ hasText: 'NHSVM:' })).toContainText(
    /jet.*glider|glider.*jet/,
  );
});

test('merging duplicates takes the chain out of the rule ρ = 2', async ({ page }) => {
  const edits = encodeURIComponent('[{"op":"add","parent":"mammal","name":"dog"}]');
  await explore(page, `source.kind=chain&settings.alpha=rho:2&edits=${edits}`);
  const alpha = () => alphaOf(page, 'NHSVM', 'mammal');
  expect(await alpha()).toBeLessThan(0.6);
  await (await openSettings(page)).getByRole('switch', { name: 'Merge duplicates' }).check();
  await expect.poll(alpha).toBeCloseTo(2 / 3, 1);
});

test('a map of label sets names the sets', async ({ page }) => {
  await explore(page, 'source.kind=multi_label');
  await expect(page.locator('[data-region="golf + tennis"]')).toHaveCount(4);
  await expect(column(page, 'SSVM')).toContainText('test overlap');
});

test('with more features the map is a slice, until the models train on its plane', async ({
  page,
}) => {
  await explore(page, 'source.kind=balanced&source.dimension=6&view.tab=regions');
  await openSettings(page);
  await expect(page.getByText('The regions are a slice')).toBeVisible();
  await expect(button(page, 'Edit')).toHaveCount(0);
  await page.getByLabel('Plane', { exact: true }).selectOption('Two features');
  await page.getByLabel('Up', { exact: true }).selectOption('x5');
  await expect(page.getByText('Shared axes')).toContainText('x5');
  await page.getByRole('switch', { name: 'Train on this plane' }).check();
  await expect(page.getByText('The regions are a slice')).toHaveCount(0);
});

test('a worker that dies is restarted with the scene intact', async ({ page }) => {
  await explore(page, 'source.kind=chain&source.length=2');
  // The first two paint.
  await page
    .workers()
    .at(-1)
    .evaluate(() => void setTimeout(() => close()));
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('has been restarted');
  const length = page.getByRole('slider', { name: 'Chain length' });
  await expect(length).toHaveValue('2');
  await length.fill('3');
  await expect(page.locator('[data-name=carnivore]')).toHaveCount(4);
  await expect(statuses(page, 'converged')).toHaveCount(4);
});
