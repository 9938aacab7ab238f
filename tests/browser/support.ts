// What the browser tests share. Import `test` from here: it fails on any error in the console.
import { createRequire } from 'node:module';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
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
      !document.querySelector('[data-settled=false], [aria-busy=true]'),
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

export async function openTab(page: Page, name: string | RegExp) {
  await page.getByRole('tab', { name, exact: true }).click();
  await settled(page);
  return page.getByRole('tabpanel');
}

/** The numbers in the row of the open tab's table that starts with `name`. */
export async function numbersIn(page: Page, name: string) {
  const heading = page.getByRole('rowheader', { name: new RegExp(`^${name}( |$)`) });
  const row = page.getByRole('tabpanel').getByRole('row').filter({ has: heading }).first();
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

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

/** Fails on any serious or critical finding of axe. */
export async function expectAccessible(page: Page) {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(axeSource);
  const findings = await page.evaluate(async () => {
    const { violations } = await axe.run({ resultTypes: ['violations'] });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
  });
  expect(findings).toEqual([]);
}

/** Fails if text in a figure overlaps other text or leaves the figure, or the page scrolls sideways. */
export async function expectLegible(page: Page) {
  const faults = await page.evaluate(() => {
    const faults = [];
    if (document.documentElement.scrollWidth > innerWidth) faults.push('the page is too wide');
    if (/NaN|undefined|Infinity/.test(document.body.textContent)) faults.push('a raw value shows');
    const written = (svg) =>
      [...svg.querySelectorAll('text')].map((text) => ({
        ...text.getBoundingClientRect().toJSON(),
        text: text.textContent,
        upright: Math.abs(text.getCTM().b) > 0.1,
      }));
    const painted = (canvas, frame) => {
      const unit = canvas.scale / devicePixelRatio;
      return (canvas.painted ?? [])
        .filter(({ kind }) => kind === 'text')
        .map(({ text, upright, x, y, width, height }) => ({
          ...new DOMRect(
            frame.left + unit * (x - width / 2),
            frame.top + unit * (y - height / 2),
            unit * width,
            unit * height,
          ).toJSON(),
          text,
          upright,
        }));
    };
    for (const figure of document.querySelectorAll('svg.layer, canvas')) {
      const frame = figure.getBoundingClientRect();
      const boxes = figure.matches('canvas') ? painted(figure, frame) : written(figure);
      if (boxes.some(({ text }) => /NaN|undefined|Infinity/.test(text)))
        faults.push('a raw value is drawn');
      const labels = boxes.map(({ text, upright, left, right, top, bottom, width, height }) => {
        // A line's box includes leading, which is not ink.
        const [dx, dy] = upright ? [0.15 * width, 0.5] : [0.5, 0.15 * height];
        return {
          text,
          left: left + dx,
          right: right - dx,
          top: top + dy,
          bottom: bottom - dy,
        };
      });
      labels.forEach((a, index) => {
        const inside =
          a.left >= frame.left &&
          a.right <= frame.right &&
          a.top >= frame.top &&
          a.bottom <= frame.bottom;
        if (!inside) faults.push(`"${a.text}" is clipped`);
        for (const b of labels.slice(0, index)) {
          const apart =
            a.left >= b.right || b.left >= a.right || a.top >= b.bottom || b.top >= a.bottom;
          if (!apart) faults.push(`"${a.text}" overlaps "${b.text}"`);
        }
      });
    }
    return faults;
  });
  expect(faults).toEqual([]);
}

/** Ends at the size that it began with, in the Links view. */
export async function expectLegibleInEveryView(page: Page, scene: string) {
  for (const size of [PHONE, page.viewportSize()]) {
    await page.setViewportSize(size);
    for (const view of ['Budget', 'Links']) {
      await radio(page, view).check();
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      await test.step(`${scene}, ${view}, ${size.width}`, () => expectLegible(page));
    }
  }
}
