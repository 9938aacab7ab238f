import { expectAccessible, expectLegibleInEveryView } from './checks';
import { realData } from './files';
import { openImport, openScene, openSettings, openTab } from './reach';
import { button, column, expect, explore, node, PHONE, press, settled, test } from './support';

/** The airports, the emoji and the animals get the same check in the tests that train them anyway. */
const SCENES = ['Redundant', 'Balanced', 'Unbalanced', 'DAG', 'Label sets', 'Draw'];
const TABS = [
  ['Branches'],
  ['Rows'],
  ['Scores', 'Confusion'],
  ['Scores', 'Regions'],
  ['Training', 'Tuning'],
  ['Training', 'Norms'],
];

test('no label overlaps or is clipped in any small scene, view or size', async ({ page }) => {
  await explore(page);
  for (const scene of SCENES) {
    await openScene(page, scene);
    await expectLegibleInEveryView(page, scene);
  }
});

for (const name of ['taxonomy-with-ids.en-US.txt', 'imagenet_edges.txt']) {
  test(`nor on ${name}, alone or with generated rows`, async ({ page }) => {
    const file = realData(`taxonomies/${name}`);
    await explore(page);
    await openImport(page);
    await page.locator('input[type=file]').setInputFiles(file);
    await button(page, 'Show the taxonomy').click();
    await expect(column(page, 'Max-min').locator('[data-node]').first()).toBeVisible();
    await expectLegibleInEveryView(page, 'alone');

    await button(page, 'Generate data').click();
    await expect(page.locator('[data-status=running], [data-status=converged]')).toHaveCount(4);
    await page.getByRole('tab', { name: 'Training' }).click();
    await button(page, 'Pause').click();
    await expectLegibleInEveryView(page, 'generated');
  });
}

test('axe finds nothing serious in any tab', async ({ page }) => {
  await explore(page, 'source.kind=dag');
  await expectAccessible(page);
  for (const [tab, section] of TABS) {
    const panel = await openTab(page, tab, section);
    await expect(panel.getByRole('status')).toHaveCount(0);
    await test.step(tab, () => expectAccessible(page));
  }
});

test('nor in the dark theme, which is remembered, nor on a phone', async ({ page }) => {
  await explore(page, 'source.kind=dag&view.tab=confusion');
  await press(page, 'Dark theme');
  await page.reload();
  await settled(page);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await node(page, 'NHSVM', 'water').click();
  await press(page, 'Parents');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await press(page, 'Deselect');
  await page.setViewportSize(PHONE);
  await press(page, 'Settings');
  await expectAccessible(page);
  await press(page, 'Share');
  await expectAccessible(page);
});

test('every control has a one-line explanation, and reduced motion stills them', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const unexplained = page.locator(':is(button, input, select):not([aria-description])');
  await explore(page, 'source.kind=balanced&view.tab=point');
  await expect(unexplained).toHaveCount(0);
  await explore(page, 'source.kind=balanced&source.dimension=3&view.tab=regions');
  await page.locator('[data-name]').nth(1).click();
  await openSettings(page);
  for (const summary of await page.locator('aside summary').all()) await summary.click();
  await expect(unexplained).toHaveCount(0);
  const moving = await page.evaluate(
    () =>
      [...document.querySelectorAll('*')].filter(
        (element) => getComputedStyle(element).transitionDuration !== '0s',
      ).length,
  );
  expect(moving).toBe(0);
});
