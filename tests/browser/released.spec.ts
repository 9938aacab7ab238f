// What each release left in a browser, and the addresses that it gave out.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { dialog, drop } from './files';
import { openGallery, openScene, openSettings } from './reach';
import { button, expect, explore, node, press, settled, test } from './support';

/** Fills the browser's store as the release left it. Blobs and files are in base64. */
async function restore(page: Page, release: string) {
  await page.route('**/empty.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto('./empty.html');
  await page.evaluate(
    async (json) => {
      const { name, version, stores, entries } = JSON.parse(json, (key, value) => {
        if (key !== 'bytes') return value?.file ? new File([value.bytes], value.file) : value;
        return new Blob([Uint8Array.from(atob(value), (letter) => letter.charCodeAt(0))]);
      });
      const opening = indexedDB.open(name, version);
      opening.onupgradeneeded = () => {
        const last = opening.result.createObjectStore(stores[0]);
        for (const [key, value] of Object.entries(entries)) last.put(value, key);
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
      opening.result.close();
    },
    readFileSync(`tests/fixtures/${release}/indexeddb.json`, 'utf8'),
  );
}

for (const [release, { upload, leaf }] of Object.entries({
  a09184b: { upload: 'parcels.csv', leaf: 'Letter' },
  9826061: { upload: 'tickets.csv', leaf: 'Refund' },
})) {
  test(`the last scene in the store of ${release} opens, visit after visit`, async ({ page }) => {
    await restore(page, release);
    for (let visit = 0; visit < 2; visit++) {
      await page.goto('./');
      await settled(page);
      await expect(page.getByText(leaf, { exact: true }).first()).toBeVisible();
      await expect(page.getByText(upload).first()).toBeVisible();
      await page.goto('./empty.html');
    }
  });
}

async function expectTunedAndCorrected(page: Page) {
  await openSettings(page);
  await expect(page.locator('[data-corrections]')).toHaveText('1 label corrected, 1 row added.');
  await expect(page.locator('[data-verdict]')).toContainText('Tuned');
}

test('the store of 9826061 keeps each upload, with its work and its files', async ({ page }) => {
  await restore(page, '9826061');
  await page.goto('./');
  await expectTunedAndCorrected(page);
  await openScene(page, 'tree.txt');
  await expect(node(page, 'NHSVM', 'lost parcel')).toBeVisible();
  await openScene(page, 'pets.csv');
  await expect(node(page, 'NHSVM', 'herring')).toBeVisible();

  await button(await openGallery(page), 'Read pets.csv again').click();
  await expect(dialog(page).locator('[data-size]')).toContainText('32 rows and 8 test rows');
  await expect(page.locator('[data-file-role=taxonomy]')).toContainText('kinds.csv');
  await press(page, 'Close');
  await openScene(page, 'tickets.csv');
  await button(await openGallery(page), 'Read tickets.csv again').click();
  const role = dialog(page).getByLabel('floor', { exact: true });
  await expect(role.locator(':checked')).toHaveText('Ignore');
});

test('released scene files open', async ({ page }) => {
  await explore(page);
  for (const [name, leaf] of Object.entries({
    'a09184b/parcels': 'Letter',
    'a09184b/sets': 'duck',
    'a09184b/wide': 'y',
    '9826061/tickets': 'Delivery',
  })) {
    await drop(page, `tests/fixtures/${name}.scene.json`);
    await expect(node(page, 'NHSVM', leaf)).toBeVisible();
    await settled(page);
    await expect(page.locator('[data-status=converged]')).toHaveCount(4);
  }
  await expectTunedAndCorrected(page);
});

test('the lesson addresses of a09184b open the pages that they did', async ({ page }) => {
  const equations = {
    'path-sums': 'Equation (1)',
    'redundant-nodes': 'Figure 1',
    'redundant-nodes/2': 'Equation (2)',
    budget: 'Equations (4) to (7)',
    margins: 'Equation (9)',
    'margins/2': 'Equation (11)',
    invariance: 'Theorem 1',
    ssvm: '(20)',
    'shared-norm': 'Theorem 2',
    dags: 'Equation (8)',
    'dags/2': 'Equation (19)',
    results: 'Table 3',
    'results/2': 'Equation (7)',
  };
  for (const [detail, equation] of Object.entries(equations)) {
    await page.goto(`./#/lessons/${detail}`);
    await expect(page.getByRole('region', { name: 'Formula' })).toContainText(equation);
    await expect(page).toHaveURL(new RegExp(`lessons/${detail}$`));
  }
});
