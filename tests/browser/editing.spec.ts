// What the page says of a taxonomy, and what stays put while it is edited.
import { copyFileSync } from 'node:fs';
import { expectAccessible, expectLegible } from './checks';
import { dialog, drop, nhsvm } from './files';
import { openScene, openSettings, underView } from './reach';
import {
  button,
  expect,
  explore,
  node,
  paintedRegions,
  PHONE,
  press,
  radio,
  settled,
  test,
} from './support';

test('deleting says how many rows go, a new child is named by typing, and no class changes colour', async ({
  page,
}) => {
  await explore(page);
  await openSettings(page);
  const colours = () =>
    Promise.all(
      ['cat', 'bee', 'crab'].map(async (name) => (await paintedRegions(page, name))[0].colour),
    );
  const before = await colours();
  const said = page.getByRole('region', { name: 'Messages' });
  await node(page, 'NHSVM', 'mammal').click();
  await expect(button(page, 'Delete')).toHaveAttribute('data-hint', /No rows go/);
  await press(page, 'Delete');
  await expect(said).toHaveText('');
  await node(page, 'NHSVM', 'fish').click();
  await press(page, 'Delete');
  await expect(said).toContainText('Deleted fish, and with it 40 training rows and 250 test rows.');
  await expect(page.locator('[data-summary]')).toContainText('120 training and 750 test');

  await press(page, 'Undo');
  await expect(said).toHaveText('');
  await press(page, 'Redo');

  await node(page, 'NHSVM', 'animal').click();
  await press(page, 'Add child');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.keyboard.type('worm\n');
  await expect(node(page, 'NHSVM', 'worm')).toBeVisible();
  await settled(page);
  expect(await colours()).toEqual(before);
});

test('a scene that speaks of budgets opens in their view, and old links as they did', async ({
  page,
}) => {
  await explore(page, 'source.kind=unbalanced');
  await underView(page, () => expect(radio(page, 'Links')).toBeChecked());
  for (const name of ['Balanced', 'DAG', 'Redundant', 'Unbalanced']) {
    await openScene(page, name);
    const speaks = name === 'DAG' || name === 'Unbalanced';
    await underView(page, () => expect(radio(page, speaks ? 'Budget' : 'Links')).toBeChecked());
  }
  await expect(page).toHaveURL(/view\.taxonomy=budget/);
});

test('a taxonomy alone gets the report that the command prints, and each rule once', async ({
  page,
}) => {
  const file = 'web/upload/examples/instruments.txt';
  copyFileSync(file, test.info().outputPath('tree.txt'));
  await explore(page);
  await drop(page, file);
  await button(dialog(page), 'Show the taxonomy').click();
  const report = page.getByRole('region', { name: 'Report' });
  await expect(report).toContainText('“Drum” is regularized 5 times as hard');
  await expect(report).toContainText('Likely to matter.');
  const findings = await report.getByRole('definition').allInnerTexts();
  expect(findings).toHaveLength(4);
  for (const command of ['inspect', 'alpha']) {
    const { balance } = JSON.parse(nhsvm(command, 'tree.txt', '--json'));
    expect(balance.findings.map(({ text }) => text).reverse()).toEqual(findings);
  }
  await expect(page.getByRole('region', { name: 'Max-min' })).toContainText('directional');
  await expect(page.getByRole('region', { name: 'Directional' })).toHaveCount(0);
  await expectAccessible(page);

  await node(page, 'Max-min', 'Drum').click();
  await button(page, 'Insert above').click();
  await expect(report).toContainText('One node, above “Drum”, has a single child');
  await page.setViewportSize(PHONE);
  await expect((await openSettings(page)).getByText('Rule for α')).toHaveCount(0);
  await expect(() => expectLegible(page)).toPass();
});
