// What must hold of every view.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { button, expect, PHONE, radio, test } from './support';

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
  // A figure learns of a new size in the next frame, and is then painted again.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await expect(page.locator('[data-painting]')).toHaveCount(0);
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
      await button(page, 'View').click();
      await radio(page, view).check();
      await page.keyboard.press('Escape');
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      await test.step(`${scene}, ${view}, ${size.width}`, () => expectLegible(page));
    }
  }
}
