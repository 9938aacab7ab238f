import {
  expect,
  expectAccessible,
  expectLegible,
  explore,
  node,
  openTab,
  PHONE,
  press,
  radio,
  settled,
  test,
} from './support';

const SCENES = [
  'Redundant',
  'Balanced',
  'Unbalanced',
  'Airports',
  'DAG',
  'Label sets',
  'Emoji',
  'Draw',
];
const TABS = ['Convergence', 'Accuracy by λ', 'Confusion', 'Point', 'Metrics', 'Norms', 'Regions'];

test('no label overlaps or is clipped in any scene, view or size', async ({ page }) => {
  await explore(page);
  const desktop = page.viewportSize();
  for (const scene of SCENES) {
    await press(page, scene);
    for (const size of [PHONE, desktop]) {
      await page.setViewportSize(size);
      for (const view of ['Budget', 'Links']) {
        await radio(page, view).check();
        await settled(page);
        await test.step(`${scene}, ${view}, ${size.width}`, () => expectLegible(page));
      }
    }
  }
});

test('axe finds nothing serious in any tab', async ({ page }) => {
  await explore(page, 'source.kind=dag');
  await expectAccessible(page);
  for (const tab of TABS) {
    const panel = await openTab(page, tab);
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
  await explore(page, 'source.kind=balanced&source.dimension=3&view.tab=point');
  await page.locator('[data-name]').nth(1).click();
  for (const summary of await page.locator('aside summary').all()) await summary.click();
  await expect(page.locator(':is(button, input, select):not([aria-description])')).toHaveCount(0);
  const moving = await page.evaluate(
    () =>
      [...document.querySelectorAll('*')].filter(
        (element) => getComputedStyle(element).transitionDuration !== '0s',
      ).length,
  );
  expect(moving).toBe(0);
});
