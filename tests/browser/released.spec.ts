// What release a09184b left in a browser, and the addresses that it gave out.
import { readFileSync } from 'node:fs';
import { drop } from './files';
import { expect, explore, node, settled, test } from './support';

const FOLDER = 'tests/fixtures/a09184b';

test('the upload and scene in its store open, visit after visit', async ({ page }) => {
  await page.route('**/empty.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto('./empty.html');
  await page.evaluate(
    async ({ name, version, stores: [store], entries }) => {
      const bytes = Uint8Array.from(atob(entries.upload.bytes), (letter) => letter.charCodeAt(0));
      entries.upload.bytes = new Blob([bytes]);
      const opening = indexedDB.open(name, version);
      opening.onupgradeneeded = () => {
        const last = opening.result.createObjectStore(store);
        for (const [key, value] of Object.entries(entries)) last.put(value, key);
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
      opening.result.close();
    },
    JSON.parse(readFileSync(`${FOLDER}/indexeddb.json`, 'utf8')),
  );
  for (let visit = 0; visit < 2; visit++) {
    await page.goto('./');
    await settled(page);
    await expect(page.getByText('Letter', { exact: true }).first()).toBeVisible();
    await expect(page.getByText('parcels.csv').first()).toBeVisible();
    await page.goto('./empty.html');
  }
});

test('its scene files open', async ({ page }) => {
  await explore(page);
  for (const [name, leaf] of Object.entries({ parcels: 'Letter', sets: 'duck', wide: 'y' })) {
    await drop(page, `${FOLDER}/${name}.scene.json`);
    await expect(node(page, 'NHSVM', leaf)).toBeVisible();
    await settled(page);
    await expect(page.locator('[data-status=converged]')).toHaveCount(4);
  }
});

test('its lesson addresses open the pages that they did', async ({ page }) => {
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
