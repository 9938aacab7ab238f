import {
  expect,
  expectLegibleInEveryView,
  explore,
  MODELS,
  openTab,
  press,
  settled,
  test,
} from './support';

test('the animals load when chosen, are legible, place a definition and show their licence', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await explore(page);
  expect(fetched.join()).not.toContain('animals');

  await press(page, 'Animals');
  await expect(page.locator('[data-summary]')).toContainText('WordNet 3.1');
  await settled(page);
  await openTab(page, 'Columns');
  await expectLegibleInEveryView(page, 'Animals');

  await page.getByLabel('Try your own definition').fill('a small wiry-coated terrier');
  await expect(page.locator('[data-placed]')).toHaveText(MODELS.map(() => /dog › terrier/));
  await page.getByText('Licence of the data').click();
  await expect(page.getByText('Copyright 2011 by Princeton University')).toBeVisible();
});
