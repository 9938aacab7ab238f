import { expectLegible, expectLegibleInEveryView } from './checks';
import { chooseView, openScene, openSettings, openTab } from './reach';
import { expect, explore, MODELS, test } from './support';

test('the animals load when chosen, are legible, place a definition and show their licence', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await explore(page);
  expect(fetched.join()).not.toContain('animals');

  await openScene(page, 'Animals');
  await expect(await openSettings(page)).toContainText('WordNet 3.1');
  await expectLegible(page);
  await chooseView(page, 'One plane');
  await expectLegibleInEveryView(page, 'Animals');

  await openTab(page, 'Rows');
  await page.getByLabel('Try your own definition').fill('a small wiry-coated terrier');
  await expect(page.locator('[data-placed]')).toHaveText(MODELS.map(() => /dog › terrier/));
  await page.getByText('Licence of the data').click();
  await expect(page.getByText('Copyright 2011 by Princeton University')).toBeVisible();
});
