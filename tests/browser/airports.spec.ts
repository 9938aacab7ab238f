// The airports take seconds to train, so what needs a scene of their size shares one page.
import { expectLegible, expectLegibleInEveryView } from './checks';
import { openScene, openSettings, openTab } from './reach';
import {
  button,
  column,
  expect,
  explore,
  map,
  node,
  numbersIn,
  press,
  statuses,
  test,
} from './support';

test('the airports are drawn, searched, measured and driven', async ({ page }) => {
  test.slow();

  await test.step('they are drawn larger, over outlines that only they fetch', async () => {
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await explore(page);
    const usual = await map(page, 'HSVM').boundingBox();
    expect(requests.filter((url) => url.includes('states'))).toEqual([]);
    await openScene(page, 'Airports');
    await expect(page.locator('.outlines')).toHaveCount(4);
    const [frame, land] = [
      await map(page, 'HSVM').boundingBox(),
      await column(page, 'HSVM').locator('.outlines').boundingBox(),
    ];
    expect(frame.width).toBeGreaterThan(1.3 * usual.width);
    expect(land.width / frame.width).toBeCloseTo(0.93, 1);
    expect(land.height / frame.height).toBeCloseTo(0.93, 1);
    await expect(await openSettings(page)).toContainText('outlines');
    await expectLegible(page);
  });

  await expectLegibleInEveryView(page, 'Airports');

  await test.step('all four columns converge, with metrics and a confusion matrix', async () => {
    await expect(statuses(page, 'converged')).toHaveCount(4);
    await openTab(page, 'Scores');
    const accuracy = await numbersIn(page, 'Accuracy');
    expect(Math.min(...accuracy)).toBeGreaterThan(60);
    expect((await numbersIn(page, 'Hierarchical F1'))[0]).toBeGreaterThan(accuracy[0]);

    const panel = await openTab(page, 'Scores', 'Confusion');
    // A line starts with its number and ends with its share.
    const rowsOf = async (name) =>
      (await numbersIn(page, name, panel)).slice(1, -1).reduce((sum, rows) => sum + (rows || 0), 0);
    const pacific = await rowsOf('Pacific');
    await button(panel, 'Pacific').click();
    expect(
      (await rowsOf('California')) + (await rowsOf('Oregon')) + (await rowsOf('Washington')),
    ).toBe(pacific);
  });

  await test.step('a large taxonomy is searched, zoomed and collapsed', async () => {
    await expect(node(page, 'HSVM', 'Vermont')).toHaveCount(0);
    await page.getByRole('complementary').getByLabel('Find a node').fill('verm');
    await page.keyboard.press('Enter');
    await expect(page.locator('[data-name=Vermont]')).toHaveCount(4);
    await button(column(page, 'HSVM'), 'Zoom out').click();
    await node(page, 'HSVM', 'New England').click();
    await press(page, 'Collapse');
    await expect(page.locator('[data-name=Vermont]')).toHaveCount(0);
    await node(page, 'HSVM', 'Middle Atlantic').dblclick();
    await expect(page.locator('[data-name="New England"]')).toHaveCount(0);
  });

  await test.step('reset, step and play drive the solver', async () => {
    await openTab(page, 'Training');
    await button(page, 'Reset').click();
    await expect(statuses(page, 'untrained')).toHaveCount(4);
    await button(page, 'Step').click();
    await expect(statuses(page, 'running')).toHaveCount(4);
    await press(page, 'Play');
    await expect(statuses(page, 'converged')).toHaveCount(4);
  });

  await test.step('Tune can be cancelled', async () => {
    await button(page, 'Tune').click();
    await button(page, 'Cancel').first().click();
    await expect(page.getByRole('progressbar')).toHaveCount(0);
  });
});
