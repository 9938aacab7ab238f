import { alphaOf, openScene, openSettings, takeTool, testedRows } from './reach';
import {
  button,
  column,
  drag,
  expect,
  explore,
  map,
  node,
  paintedRegions,
  paintedText,
  PHONE,
  press,
  radio,
  settled,
  test,
  within,
} from './support';

const trainingRows = async (page) => parseInt(await page.locator('[data-summary]').innerText());
const shape = (page) => page.locator('[data-shape]');
const editor = (page) => page.getByRole('region', { name: 'Selected node' });

test('points are painted, dragged and erased, and each stroke is one undo step', async ({
  page,
}) => {
  await explore(page);
  await openSettings(page);
  await openScene(page, 'Draw');
  const at = (across, down) => within(map(page, 'NHSVM'), across, down);
  await drag(page, await at(0.2, 0.2), await at(0.2, 0.8));
  const firstStroke = await trainingRows(page);
  expect(firstStroke).toBeGreaterThan(3);
  await button(page.getByRole('group', { name: 'Class to paint' }), 'B2').click();
  await page.mouse.click(...(await at(0.8, 0.5)));
  await settled(page);
  expect(await trainingRows(page)).toBe(firstStroke + 1);
  await expect(page.locator('[data-region=B2]')).toHaveCount(4);

  await takeTool(page, 'Move');
  const region = () => paintedRegions(column(page, 'HSVM'), 'B2');
  const before = await region();
  await drag(page, await at(0.8, 0.5), await at(0.7, 0.1));
  await expect.poll(region).not.toEqual(before);

  await takeTool(page, 'Erase');
  await page.mouse.click(...(await at(0.7, 0.1)));
  await expect.poll(() => trainingRows(page)).toBe(firstStroke);

  await press(page, 'Undo');
  expect(await trainingRows(page)).toBe(firstStroke + 1);
  for (let step = 0; step < 3; step++) await page.keyboard.press('Control+z');
  await expect(page.getByText('Paint points here')).toHaveCount(4);
  await press(page, 'Redo');
  expect(await trainingRows(page)).toBe(firstStroke);
});

test('nodes are added, renamed, inserted and deleted', async ({ page }) => {
  await explore(page, 'source.kind=chain&source.length=1');
  await openSettings(page);
  await node(page, 'HSVM', 'mammal').click();
  await press(page, 'Add child');
  await expect(editor(page).getByLabel('Name')).toHaveValue('New 1');
  await editor(page).getByLabel('Name').fill('<b>dog</b>');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => paintedText(column(page, 'SSVM')))
    .toContainEqual(expect.stringContaining('<b>'));
  await expect(shape(page)).toContainText('5 leaves at depth 1 to 2');

  await press(page, 'Insert above');
  await expect(shape(page)).toContainText('5 leaves at depth 1 to 3');
  await node(page, 'HSVM', 'bee').click();
  await press(page, 'Delete');
  await expect(shape(page)).toContainText('4 leaves');
  await expect(page.locator('[data-region=bee]')).toHaveCount(0);
  await press(page, 'Revert 4 edits');
  await expect(page.locator('[data-region=bee]')).toHaveCount(4);
});

test('a node is dragged to a new parent or a second one, and a cycle is refused', async ({
  page,
}) => {
  await explore(page, 'source.kind=balanced&source.depth=2');
  await openSettings(page);
  // Both ends of a drag must be measured at one scroll position, clear of the sticky header.
  const at = async (name) => {
    await column(page, 'NHSVM').evaluate((own) => own.scrollIntoView({ block: 'center' }));
    return within(node(page, 'NHSVM', name));
  };
  const [rowsUnderA, rowsOfBA] = [await testedRows(page, 'A'), await testedRows(page, 'BA')];
  await drag(page, await at('BA'), await at('A'));
  await expect.poll(() => testedRows(page, 'A')).toBe(rowsUnderA + rowsOfBA);

  await drag(page, await at('A'), await at('AA'));
  await expect(page.getByRole('alert')).toContainText('cycle');
  await expect(shape(page)).toContainText('A tree with 4 leaves');
  await press(page, 'Dismiss');

  await page.keyboard.down('Shift');
  await drag(page, await at('AB'), await at('B'));
  await page.keyboard.up('Shift');
  await expect(shape(page)).toContainText('A DAG');
  await expect(page.getByRole('slider', { name: 'Budget T' })).toBeVisible();
});

test('dragging a cell’s edge changes its α and keeps the path’s sum', async ({ page }) => {
  await explore(page, 'source.kind=chain&source.length=1&view.taxonomy=budget');
  await node(page, 'NHSVM', 'mammal').hover();
  const [x, y] = await within(column(page, 'NHSVM').locator('.grip'));
  await drag(page, [x, y], [x, y + 50]);
  const [mammal, cat] = [
    await alphaOf(page, 'NHSVM', 'mammal'),
    await alphaOf(page, 'NHSVM', 'cat'),
  ];
  expect(mammal).toBeGreaterThan(0.7);
  expect(mammal + cat).toBeCloseTo(1, 2);
  await press(page, 'Undo');
  expect(await alphaOf(page, 'NHSVM', 'mammal')).toBe(0.5);
});

test('each node of a tight chain can be picked', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await explore(page, 'source.kind=chain&source.length=12');
  for (const name of ['mammal', 'feline']) {
    await node(page, 'HSVM', name).click();
    await expect(editor(page).getByLabel('Name')).toHaveValue(name);
  }
});

test('the keyboard alone paints a point and gives a node a second parent', async ({ page }) => {
  await explore(page, 'source.kind=balanced&source.depth=2');
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await openSettings(page);
  const rows = await trainingRows(page);
  await button(page, 'Edit').press('Enter');
  await radio(page, 'Move').press('ArrowRight');
  await map(page, 'HSVM').focus();
  await type('ArrowUp', 'Enter');
  await expect.poll(() => trainingRows(page)).toBe(rows + 1);

  await type('Tab', 'ArrowDown', 'ArrowDown', 'ArrowRight');
  await expect(editor(page).getByLabel('Name')).toHaveValue('AB');
  await type('Enter', 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(page.getByLabel('New parent')).toBeVisible();
  await type('Tab', 'ArrowRight', 'Tab', 'b', 'Enter');
  await expect(shape(page)).toContainText('A DAG');
  await type('Escape', 'Escape');
  await expect(editor(page)).toHaveCount(0);
  await expect(page.getByRole('application', { name: 'Taxonomy of HSVM' })).toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a finger paints, selects a node and reaches the settings', async ({ page }) => {
    await explore(page);
    await button(page, 'Edit').tap();
    await radio(page, 'Paint').tap();
    await map(page, 'HSVM').tap();
    await button(page, 'Settings').tap();
    await expect.poll(() => trainingRows(page)).toBe(161);
    await button(page, 'Settings').tap();
    await node(page, 'Flat SVM', 'fish').tap();
    await expect(editor(page).getByLabel('Name')).toHaveValue('fish');
  });
});
