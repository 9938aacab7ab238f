// An embedded explorer's messages, as docs/embedding.md gives them.
import type { Page } from '@playwright/test';
import { drop, train } from './files';
import { sceneButton } from './reach';
import { button, expect, explore, test } from './support';

const ROWS =
  'text,label\n' +
  [
    'red apple,fruit > apple',
    'green apple,fruit > apple',
    'ripe pear,fruit > pear',
    'hard pear,fruit > pear',
    'long leek,plant > leek',
    'white leek,plant > leek',
  ].join('\n');

/** Opens a page that frames these routes, and notes all that it hears. */
async function host(page: Page, ...routes: string[]) {
  await page.addInitScript(() => {
    globalThis.heard = [];
    if (self === top) addEventListener('message', ({ data }) => globalThis.heard.push(data));
  });
  const frames = routes.map(
    (route) => `<iframe src="./#/${route}" width="1300" height="800"></iframe>`,
  );
  await page.route('**/host.html', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<link rel="icon" href="data:,">${frames.join('')}`,
    }),
  );
  await page.goto('./host.html');
  await page.waitForFunction(() => globalThis.heard.some(({ nhsvm }) => nhsvm === 'ready'));
}

/** Sends a message to the first frame, and gives its answer. `data` becomes a file. */
async function ask(page: Page, message) {
  const id = await page.evaluate(({ data, ...rest }) => {
    const id = globalThis.heard.length + 1;
    const file = data === undefined ? {} : { data: new File([data], 'sent.csv') };
    frames[0].postMessage({ ...rest, ...file, id }, '*');
    return id;
  }, message);
  const answer = await page.waitForFunction(
    (id) => globalThis.heard.find((other) => other.id === id),
    id,
  );
  return answer.jsonValue();
}

const EMBED = 'embed/explore?source.kind=chain&v=1';

test('a frame takes files and a scene, and gives back corrections and a model', async ({
  page,
}) => {
  await host(page, EMBED);
  const frame = page.frameLocator('iframe');
  expect((await ask(page, { nhsvm: 'files', data: '' })).error).toContain('empty');
  expect((await ask(page, { nhsvm: 'files', data: ROWS })).error).toBeUndefined();
  await frame.getByRole('tab', { name: 'Rows' }).click();
  await button(frame, 'Explain row 1').click();
  await button(frame, 'Correct the label').click();
  await frame.getByLabel('Another class').fill('pear');
  await frame.getByLabel('Another class').press('Enter');
  await page.waitForFunction(() => globalThis.heard.some(({ count }) => count === 1));

  const { corrections, files } = await ask(page, { nhsvm: 'corrections' });
  expect(corrections).toHaveLength(1);
  expect(JSON.stringify(files)).toContain('red apple,fruit > pear');
  const { file } = await ask(page, { nhsvm: 'model' });
  expect(JSON.stringify(file)).toContain('leek');

  await ask(page, { nhsvm: 'scene', scene: { source: { kind: 'dag' } } });
  await expect(frame.locator('[data-name=hovercraft]')).toHaveCount(4);
});

test('a frame hears only its own page, only in embed mode, and never opens the store', async ({
  page,
}) => {
  await explore(page);
  await drop(page, ['private.csv', ROWS]);
  await train(page);
  await page.reload();
  await expect(sceneButton(page)).toContainText('private.csv');

  await host(page, 'embed/explore', 'explore?source.kind=chain&v=1');
  const [embedded, whole] = [0, 1].map((index) => page.locator('iframe').nth(index).contentFrame());
  await expect(sceneButton(whole)).toContainText('Redundant');
  await page.frames()[2].evaluate((route) => (location.hash = `#/${route}`), EMBED);

  const scene = { nhsvm: 'scene', id: 'stray', scene: { source: { kind: 'dag' } } };
  await page.evaluate((scene) => frames[1].postMessage(scene, '*'), scene);
  await page.frames()[2].evaluate((scene) => parent.frames[0].postMessage(scene, '*'), scene);
  // Messages arrive in order, so these have been heard once the next is answered.
  expect((await ask(page, { nhsvm: 'corrections' })).corrections).toEqual([]);
  for (const frame of [embedded, whole])
    await expect(frame.locator('[data-name=cat]')).toHaveCount(4);
  expect(await page.evaluate(() => globalThis.heard.filter(({ id }) => id === 'stray'))).toEqual(
    [],
  );

  await page.frames()[1].evaluate(() => (location.hash = '#/explore'));
  await sceneButton(embedded).click();
  await expect(embedded.getByText('Balanced', { exact: true })).toBeVisible();
  await expect(embedded.getByText('private.csv')).toHaveCount(0);
});
