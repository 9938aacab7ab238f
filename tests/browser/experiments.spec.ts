import { expectAccessible, expectLegible } from './checks';
import { button, expect, PHONE, test } from './support';

const study = (page, name) => page.getByRole('region', { name });
const ACCURACY = /^\d\d\.\d/;

test('Table 3 fills in beside the paper’s figures, with paired differences', async ({ page }) => {
  test.slow();
  await page.goto('./#/experiments');
  const table3 = study(page, /Table 3/);
  await table3.getByLabel('Repeats').selectOption('1');
  await table3.getByRole('switch', { name: 'Intercept' }).check();
  await button(table3, 'Run').click();
  await expect(table3.getByRole('status')).toContainText(/Finished 1 repeat.*with an intercept/, {
    timeout: 300_000,
  });
  await expect(table3.locator('td.here')).toHaveText(Array(8).fill(ACCURACY));
  await expect(table3.getByRole('row', { name: /^NHSVM over HSVM [+−]?\d/ })).toHaveCount(2);
  await expectAccessible(page);
  await page.setViewportSize(PHONE);
  await expectLegible(page);
});

test('the sweeps and the grid can be cancelled, and keep their results so far', async ({
  page,
}) => {
  await page.goto('./#/experiments');
  for (const name of [/tree leans/, /more rows/, /Which normalization/]) {
    const section = study(page, name);
    await button(section, 'Run').click();
    const firstResult = section.getByRole('cell', { name: ACCURACY }).first();
    await expect(firstResult).toBeVisible();
    await button(section, 'Cancel').click();
    await expect(section.getByRole('status')).toContainText('Stopped after');
    await expect(firstResult).toBeVisible();
  }
});
