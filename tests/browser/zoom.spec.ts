// Zooming and panning the maps, and pointing at their rows.
import type { Page } from '@playwright/test';
import { expectAccessible, expectLegible, expectLegibleInEveryView } from './checks';
import { openScene } from './reach';
import {
  button,
  column,
  drag,
  expect,
  explore,
  map,
  MODELS,
  paintedRegions,
  paintedText,
  PHONE,
  press,
  radio,
  settled,
  test,
  within,
} from './support';

/** The width of a region, and where its left edge lies, in each column's own units. */
const extents = (page: Page, name = 'cat') => paintedRegions(page, name);

async function expectScale(page: Page, whole: { width: number }[], scale: number) {
  await expect
    .poll(async () => (await extents(page)).map(({ width }, at) => width / whole[at].width))
    .toEqual(whole.map(() => expect.closeTo(scale, 1)));
}

test('the wheel zooms every map about the pointer, a drag pans, and a button goes back', async ({
  page,
}) => {
  await explore(page);
  const [whole, link] = [await extents(page), page.url()];
  const place = await within(map(page, 'HSVM'), 0.3, 0.4);
  const card = column(page, 'HSVM').locator('.winner');
  await page.mouse.move(...place);
  const score = await card.innerText();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expectScale(page, whole, 2 ** 0.6);
  await page.mouse.wheel(0, -100);
  await expectScale(page, whole, 2);
  await page.mouse.move(place[0], place[1] + 40);
  await expect(card).not.toHaveText(score, { useInnerText: true });
  await page.mouse.move(...place);
  await expect(card).toHaveText(score, { useInnerText: true });

  const before = await extents(page);
  await drag(page, place, [place[0] - 30, place[1]]);
  expect((await extents(page)).map(({ left }, at) => left - before[at].left)).toEqual(
    MODELS.map(() => expect.closeTo(-30, 0)),
  );
  expect(page.url()).toBe(link);
  await expectLegible(page);
  await expectAccessible(page);
  await press(page, 'Whole map');
  expect(await extents(page)).toEqual(whole);

  await test.step('a plain wheel over a whole map scrolls the page', async () => {
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.mouse.move(...(await within(map(page, 'HSVM'))));
    await page.mouse.wheel(0, 120);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expect(button(page, 'Whole map')).toHaveCount(0);
  });
});

test('keys zoom and pan, and the region in view is named', async ({ page }) => {
  await explore(page);
  const whole = await extents(page);
  await map(page, 'NHSVM').focus();
  for (const key of '++++-') await page.keyboard.press(key);
  await expectScale(page, whole, 8);
  for (let step = 0; step < 80; step++) await page.keyboard.press('ArrowRight');
  await expect
    .poll(() => paintedText(column(page, 'NHSVM').locator('.map'), /^600/))
    .toEqual(['crab']);
  await expect(column(page, 'NHSVM').locator('.winner')).toContainText('crab');
  await page.keyboard.press('0');
  await expectScale(page, whole, 1);
});

test('a point painted on a zoomed map lands under the pointer, and a new scene is whole', async ({
  page,
}) => {
  await explore(page, 'source.kind=blank');
  await map(page, 'NHSVM').focus();
  await page.keyboard.press('+');
  await expect(radio(page, 'Paint')).toBeChecked();
  await page.mouse.click(...(await within(map(page, 'HSVM'), 0.75, 0.75)));
  await settled(page);
  await expect(page).toHaveURL(/points\.added/);
  const [point] = JSON.parse(new URLSearchParams(page.url().split('?')[1]).get('points.added'));
  // The empty plane reaches 1.2 either way.
  expect([point.x, point.y]).toEqual([expect.closeTo(0.3, 1), expect.closeTo(-0.3, 1)]);
  await openScene(page, 'Balanced');
  await expect(button(page, 'Whole map')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a pinch zooms', async ({ page, context }) => {
    await explore(page);
    const whole = await extents(page);
    const [x, y] = await within(map(page, 'HSVM'));
    const touch = await context.newCDPSession(page);
    const fingers = (half: number) => [-half, half].map((dx, id) => ({ x: x + dx, y, id }));
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(20) });
    for (const half of [30, 45, 61])
      await touch.send('Input.dispatchTouchEvent', {
        type: 'touchMove',
        touchPoints: fingers(half),
      });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectScale(page, whole, 3);
    await button(page, 'Whole map').first().tap();
    await expectScale(page, whole, 1);
  });
});

/** Runs in the page, before its scripts. Every call to a worker gets one reply. */
function countUnanswered() {
  globalThis.unanswered = 0;
  window.Worker = class extends Worker {
    constructor(...parts) {
      super(...parts);
      this.addEventListener('message', () => globalThis.unanswered--);
    }
    postMessage(...parts) {
      globalThis.unanswered++;
      super.postMessage(...parts);
    }
  };
}

test('over a row of the emoji’s slice, the card has that row’s scores and not its place’s', async ({
  page,
}) => {
  await page.addInitScript(countUnanswered);
  await explore(page, 'source.kind=emoji&view.tab=regions');
  const surface = map(page, 'NHSVM');
  await surface.scrollIntoViewIfNeeded();
  const highest = await column(page, 'NHSVM')
    .locator('.map canvas:not([data-picture])')
    .evaluate((canvas: HTMLCanvasElement) => {
      const { width, height } = canvas;
      const { data } = pixelsOf(canvas).getImageData(0, 0, width, height);
      const pixel = data.findIndex((value, at) => at % 4 === 3 && value > 200) >> 2;
      return [(pixel % width) / width, Math.floor(pixel / width) / height];
    });
  const [left, top] = await within(surface, highest[0], highest[1]);
  const card = column(page, 'NHSVM').locator('.scores');
  const cardsByName = new Map<string, string[]>();
  for (let step = 0; step < 40; step++) {
    await page.mouse.move(left, top + 2 * step);
    await expect(card).toBeVisible();
    // The scores follow the name by one answer from each worker.
    await page.waitForFunction(() => globalThis.unanswered === 0);
    const [name] = await card.locator('> div').allInnerTexts();
    if (name) cardsByName.set(name, [...(cardsByName.get(name) ?? []), await card.innerText()]);
  }
  const metAgain = [...cardsByName.values()].filter((cards) => cards.length > 1);
  expect(metAgain.filter((cards) => new Set(cards).size === 1).length).toBeGreaterThan(
    metAgain.length / 2,
  );

  await page.mouse.move(0, 0);

  await expectLegibleInEveryView(page, 'Emoji');
});
