// What the browser tests share. Import `test` from here: it fails on any error in the console.
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { notePainting } from './painted';

export { expect };

export const MODELS = ['Flat SVM', 'HSVM', 'NHSVM', 'SSVM'];
export const PHONE = { width: 390, height: 844 };

export const test = base.extend<{ quietConsole: void }>({
  quietConsole: [
    async ({ page }, use) => {
      await page.context().addInitScript(notePainting);
      const errors: string[] = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error.message));
      await use();
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

/** Waits until every set of columns on the page shows its finished models. */
export async function settled(page: Page) {
  await page.waitForFunction(
    () =>
      document.querySelector('[data-settled]') &&
      !document.querySelector('[data-settled=false], [aria-busy=true], [data-painting]'),
  );
}

/** Opens the explorer on a link's query, less its version. */
export async function explore(page: Page, query = 'source.kind=chain') {
  await page.goto(`./#/explore?${query}&v=1`);
  await settled(page);
}

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole('button', { name, exact: true });
export const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });
export const column = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const map = (page: Page, name: string) =>
  page.getByRole('application', { name: `Map of ${name}` });
export const statuses = (page: Page, status: string) => page.locator(`[data-status=${status}]`);
/** In a model's own figure, or else in the outline that all models share. */
export const node = (page: Page, model: string, name: string) =>
  column(page, model)
    .locator(`[data-name="${name}"]`)
    .or(page.locator(`[data-line="${name}"]`))
    .first();

/** How each map paints a region: its colour, its outline, and that outline's extent. */
export const paintedRegions = (scope: Page | Locator, name?: string) =>
  scope.locator(name ? `[data-region="${name}"]` : '[data-region]').evaluateAll((regions) =>
    regions.map((region) => {
      const canvas = region.parentElement;
      const { colour, outline } = canvas.painted[[...canvas.children].indexOf(region)];
      const xs = outline.match(/-?[\d.]+(?=,)/g).map(Number);
      return { colour, outline, left: Math.min(...xs), width: Math.max(...xs) - Math.min(...xs) };
    }),
  );

/** The words on the canvases within `scope` whose font matches. */
export const paintedText = (scope: Locator, font = /./) =>
  scope.locator('canvas').evaluateAll(
    (canvases, font) =>
      canvases
        .flatMap((canvas) => canvas.painted ?? [])
        .filter((shape) => shape.text && font.test(shape.font))
        .map(({ text }) => text),
    font,
  );

export async function press(page: Page, name: string) {
  await button(page, name).first().click();
  await settled(page);
}

/** The numbers in the row of the open tab's table that starts with `name`. */
export async function numbersIn(
  page: Page,
  name: string,
  table: Locator = page.getByRole('tabpanel'),
) {
  const heading = page.getByRole('rowheader', { name: new RegExp(`^${name}( |$)`) });
  const row = table.getByRole('row').filter({ has: heading }).first();
  await row.waitFor();
  const cells = await row.getByRole('cell').allInnerTexts();
  return cells.map((text) => parseFloat(text.replaceAll(',', '').replace('−', '-')));
}

/** A place on the screen, given as shares of an element's width and height. */
export async function within(
  element: Locator,
  across = 0.5,
  down = 0.5,
): Promise<[number, number]> {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await element.boundingBox();
  return [x + across * width, y + down * height];
}

export async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
  await settled(page);
}
