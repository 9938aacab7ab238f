// Uploads last: through other scenes, other tabs, reloads, and a store that is full or blocked.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expectAccessible } from './checks';
import { dialog, drop, train, type Given } from './files';
import { openGallery, openScene } from './reach';
import { button, expect, explore, node, press, settled, test } from './support';

const PARCELS: Given = ['parcels.csv', 'x,y,label\n1,2,Letter\n2,1,Letter\n5,6,Box\n6,5,Box\n'];
const PETS: Given = [
  'pets.csv',
  'x,y,z,label\n1,2,0,cat\n2,1,1,cat\n5,6,0,dog\n6,5,1,dog\n9,1,0,cod\n8,0,1,cod\n',
];

async function expectTiles(page: Page, names: (string | RegExp)[]) {
  const gallery = await openGallery(page);
  await expect(
    gallery.getByRole('list', { name: 'Your uploads' }).getByRole('listitem'),
  ).toHaveText(names);
  await button(gallery, 'Close').click();
}

/** What the store holds, as text by key. */
const contents = (page: Page) =>
  page.evaluate(
    () =>
      new Promise<Record<string, string>>((resolve) => {
        const opening = indexedDB.open('nhsvm-explorer');
        opening.onsuccess = () => {
          const store = opening.result.transaction('last').objectStore('last');
          const [keys, values] = [store.getAllKeys(), store.getAll()];
          opening.result.close();
          values.onsuccess = () =>
            resolve(
              Object.fromEntries(
                keys.result.map((key, at) => [key, JSON.stringify(values.result[at])]),
              ),
            );
        };
      }),
  );

const kinds = async (page: Page) =>
  Object.keys(await contents(page)).map((key) => key.replace(/\/.*/, '/'));

/** Waits until the scene of an upload, or with `scene` the last one, holds the text. */
const stored = (page: Page, text: string, key = /^scene\//) =>
  expect
    .poll(async () =>
      Object.entries(await contents(page)).some(
        ([name, value]) => key.test(name) && value.includes(text),
      ),
    )
    .toBe(true);

async function upload(page: Page, file: Given) {
  await drop(page, file);
  await train(page);
}

async function rename(page: Page, from: string, to: string) {
  await page.locator(`[data-line="${from}"]`).click();
  await button(page, `Edit ${from}`).click();
  await page.getByLabel('Name', { exact: true }).fill(to);
  await page.keyboard.press('Enter');
  await expect(node(page, 'NHSVM', to)).toBeVisible();
  await page.keyboard.press('Escape');
}

async function revisit(page: Page) {
  await page.goto('about:blank');
  await page.goto('./');
  await settled(page);
}

const fillStore = () => {
  globalThis.put ??= IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = () => {
    throw new DOMException('full', 'QuotaExceededError');
  };
};

async function seedRelease(page: Page) {
  await page.route('**/empty.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto('./empty.html');
  await page.evaluate(
    async ({ name, entries }) => {
      const bytes = Uint8Array.from(atob(entries.upload.bytes), (letter) => letter.charCodeAt(0));
      entries.upload.bytes = new Blob([bytes]);
      entries.scene.settings.lambda = 0.125;
      const opening = indexedDB.open(name, 1);
      opening.onupgradeneeded = () => {
        const last = opening.result.createObjectStore('last');
        for (const [key, value] of Object.entries(entries)) last.put(value, key);
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    },
    JSON.parse(readFileSync('tests/fixtures/a09184b/indexeddb.json', 'utf8')),
  );
}

test('each upload keeps its tile and its scene until it is removed', async ({ page }) => {
  await explore(page);
  await upload(page, PARCELS);
  await rename(page, 'Letter', 'Note');
  await upload(page, PETS);
  await openScene(page, 'Balanced');
  await stored(page, 'balanced', /^scene$/);
  await revisit(page);
  await expectTiles(page, ['parcels.csv', 'pets.csv']);
  await openScene(page, 'parcels.csv');
  await expect(node(page, 'NHSVM', 'Note')).toBeVisible();

  await openGallery(page);
  await expectAccessible(page);
  await button(page, 'Remove parcels.csv').click();
  await button(page, 'Keep it').click();
  await button(page, 'Remove parcels.csv').click();
  await button(page, 'Remove').click();
  await expect(button(page, 'parcels.csv')).toHaveCount(0);
  await press(page, 'Close');
  await expectTiles(page, ['pets.csv']);
  await stored(page, 'chain', /^scene$/);
  expect(await kinds(page)).toEqual(['files/', 'scene', 'scene/', 'upload/', 'version']);
  await openScene(page, 'pets.csv');
  await expect(node(page, 'NHSVM', 'dog')).toBeVisible();
});

test('the import view reopens on a stored upload, with its files and choices', async ({ page }) => {
  const role = (name: string) => dialog(page).getByLabel(name, { exact: true });
  await explore(page);
  await drop(page, PETS);
  await role('z').selectOption({ label: 'Ignore' });
  await expect(dialog(page).locator('[aria-busy=true]')).toHaveCount(0);
  await train(page);
  await stored(page, 'reading', /^files\//);
  await revisit(page);
  await button(await openGallery(page), 'Read pets.csv again').click();
  await expect(role('z').locator(':checked')).toHaveText('Ignore');
  await role('y').selectOption({ label: 'Ignore' });
  await train(page);
  await expectTiles(page, ['pets.csv', 'pets.csv (2)']);
  await expect(button(await openGallery(page), 'pets.csv (2)')).toHaveAttribute(
    'aria-current',
    'true',
  );
  await expect(page.getByText(/Shared axes/)).not.toContainText('y ↑');
});

test('two tabs keep each other’s uploads, and both versions of one scene', async ({
  page,
  context,
}) => {
  await explore(page);
  await upload(page, PARCELS);
  await stored(page, 'parcels.csv');
  const other = await context.newPage();
  await explore(other, 'source.kind=dag');
  await upload(other, PETS);
  await expectTiles(page, ['parcels.csv', 'pets.csv']);

  await openScene(other, 'parcels.csv');
  await rename(other, 'Letter', 'Theirs');
  await stored(other, 'Theirs');
  await rename(page, 'Letter', 'Ours');
  await expect(page.getByText('also changed in another tab')).toBeVisible();
  await rename(other, 'Theirs', 'Theirs again');
  await stored(other, 'Theirs again');
  await other.close();

  await revisit(page);
  await expectTiles(page, ['parcels.csv', 'pets.csv', 'parcels.csv (2)']);
  for (const [tile, leaf] of [
    ['parcels.csv (2)', 'Ours'],
    ['parcels.csv', 'Theirs again'],
  ]) {
    await openScene(page, tile);
    await expect(node(page, 'NHSVM', leaf)).toBeVisible();
  }
});

test('a full store says so, keeps what it had, and takes the rest when there is room', async ({
  page,
}) => {
  await explore(page);
  await upload(page, PARCELS);
  await stored(page, 'parcels.csv', /^scene$/);
  const before = await contents(page);
  await page.evaluate(fillStore);
  await upload(page, PETS);
  await expect(page.getByText('storage is full')).toBeVisible();
  await openScene(page, 'Balanced');
  await expectTiles(page, ['parcels.csv', /pets.csv\s*not saved/]);
  expect(await contents(page)).toEqual(before);

  await page.evaluate(() => void (IDBObjectStore.prototype.put = globalThis.put));
  await openScene(page, 'pets.csv');
  await expect(node(page, 'NHSVM', 'dog')).toBeVisible();
  await expectTiles(page, ['parcels.csv', 'pets.csv']);
  await stored(page, 'pets.csv');
});

for (const [state, block] of Object.entries({
  'switched off': () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('denied', 'SecurityError');
    };
  },
  'that never answers': () => (IDBFactory.prototype.open = () => ({})),
})) {
  test(`with a store ${state}, an upload lasts for the visit and says so`, async ({ page }) => {
    await page.addInitScript(block);
    await explore(page);
    await upload(page, PETS);
    await expect(page.getByText('storage is full or switched off')).toBeVisible();
    await openScene(page, 'Balanced');
    await openScene(page, 'pets.csv');
    await expect(node(page, 'NHSVM', 'dog')).toBeVisible();
  });
}

test('the first store is migrated, even from a link and with its own tab still open', async ({
  page,
  context,
}) => {
  await seedRelease(await context.newPage());
  await explore(page, 'source.kind=dag');
  await stored(page, 'dag', /^scene$/);
  expect(await kinds(page)).toEqual(['scene', 'scene/', 'upload/', 'version']);
  await openScene(page, 'parcels.csv');
  await expect(node(page, 'NHSVM', 'Letter')).toBeVisible();
  await expect(page.getByRole('main')).toContainText('0.125');
  await button(await openGallery(page), 'Read parcels.csv again').click();
  await expect(dialog(page)).toContainText('does not hold the files that parcels.csv came from');
});

test('the first store stays whole and opens if there is no room to migrate it', async ({
  page,
}) => {
  await seedRelease(page);
  await page.addInitScript(fillStore);
  await explore(page);
  await openScene(page, 'parcels.csv');
  await expect(node(page, 'NHSVM', 'Letter')).toBeVisible();
  expect(await kinds(page)).toEqual(['scene', 'upload', 'upload_key']);
});
