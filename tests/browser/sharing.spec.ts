import { openScene, openSettings, sceneButton, takeTool } from './reach';
import {
  button,
  column,
  drag,
  expect,
  explore,
  map,
  node,
  press,
  settled,
  test,
  within,
} from './support';

const chain = (page) => page.getByRole('slider', { name: 'Chain length' });
const scene = (page) => sceneButton(page).locator('strong');

test('a link brings back the seed, settings, edits and drawn points', async ({ page, browser }) => {
  await explore(page, 'source.kind=chain&seed=42');
  await chain(page).fill('2');
  await node(page, 'HSVM', 'bee').click();
  await page.getByLabel('Name', { exact: true }).fill('wasp & “co”');
  await page.keyboard.press('Enter');
  await takeTool(page, 'Paint');
  await drag(
    page,
    await within(map(page, 'SSVM'), 0.1, 0.1),
    await within(map(page, 'SSVM'), 0.9, 0.2),
  );
  await press(page, 'Share');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  expect(link).toMatch(/seed=42.*points\.added=~/);

  const other = await browser.newPage();
  await other.goto(link);
  await settled(other);
  await press(page, 'Close');
  await openSettings(page);
  await openSettings(other);
  await expect(other.locator('[data-summary]')).toHaveText(
    await page.locator('[data-summary]').innerText(),
  );
  await expect(other.locator('[data-region="wasp & “co”"]')).toHaveCount(4);
  await press(other, 'Share');
  await expect(other.getByLabel('Link', { exact: true })).toHaveValue(link);
  await other.close();
});

test('a damaged link says so, and the page still works', async ({ page }) => {
  const damage = {
    'explore?source.kind=dag&see': 'cut short',
    'explore?source.kind=chain&source.length=900&v=1': 'from 0 to 12',
    'explore?source.kind=dag&v=9': 'newer version',
    'explore?source.kind=upload&source.key=a&source.name=b&v=1': 'uploaded data',
    nowhere: 'names no page',
  };
  for (const [route, message] of Object.entries(damage)) {
    await page.goto(`./#/${route}`);
    await expect(page.getByRole('alert')).toContainText(message);
    await press(page, 'Dismiss');
    await expect(scene(page)).toHaveText('Redundant');
  }
});

test('back and forward walk the scenes, and the last one survives a fresh visit', async ({
  page,
}) => {
  await explore(page);
  await chain(page).fill('3');
  await expect(page).toHaveURL(/length=3/);
  await openScene(page, 'DAG');
  await expect(page).toHaveURL(/kind=dag/);
  await page.getByRole('link', { name: 'Learn the paper' }).click();

  await page.goBack();
  await expect(scene(page)).toHaveText('DAG');
  await page.goBack();
  await expect(chain(page)).toHaveValue('3');
  await page.goBack();
  await expect(chain(page)).toHaveValue('6');
  await page.goForward();
  await page.goForward();
  await expect(scene(page)).toHaveText('DAG');

  await openScene(page, 'Label sets');
  await expect(page).toHaveURL(/multi_label/);
  await page.goto('about:blank');
  await page.goto('./');
  await expect(scene(page)).toHaveText('Label sets');
});

test('presentation mode has large type, fits the screen and turns with the arrow keys', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await explore(page);
  const typeSize = () => page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await typeSize();
  await press(page, 'Present');
  await expect.poll(typeSize).toBeGreaterThan(1.4 * usual);
  await expect(column(page, 'SSVM')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/present\/explore\?source.kind=balanced/);
  await page.keyboard.press('Escape');
  await expect(scene(page)).toHaveText('Balanced');
});

test('the embed code shows one live figure in an iframe', async ({ page }) => {
  await explore(page);
  await press(page, 'Share');
  await page.getByLabel('Figure to embed').selectOption('HSVM');
  const code = await page.getByLabel('Embed code').inputValue();
  await page.route('**/course.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="data:,">${code}` }),
  );
  await page.goto('./course.html');

  const frame = page.frameLocator('iframe');
  await expect(frame.locator('[data-status=converged]')).toHaveCount(1);
  await expect(button(frame, 'Share')).toHaveCount(0);
  const accuracy = await frame.locator('[data-accuracy]').innerText();
  await chain(frame).fill('0');
  await expect(frame.locator('[data-accuracy]')).not.toHaveText(accuracy);
});
