import type { Page } from '@playwright/test';
import { expectLegible } from './checks';
import { openSettings, openTab } from './reach';
import { expect, explore, numbersIn, settled, test } from './support';

const ROUNDS = 5;
const CHANGES_PER_ROUND = 100;
const MEGABYTE = 1 << 20;

/**
 * Works the page's controls at random, often without waiting for the last change to be drawn.
 * It runs in the page, where it can be quicker than any hand.
 */
async function fidget({ seed, changes }: { seed: number; changes: number }) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const any = (selector) => pick([...document.querySelectorAll(selector)]);
  const buttons = (pattern) =>
    [...document.querySelectorAll('button')].filter((button) =>
      pattern.test(button.ariaLabel ?? button.textContent.trim()),
    );
  const slide = () => {
    const slider = any('input[type=range]');
    // The upper ends of the data's sliders would only make the test slow.
    const reach = /rows|Features/.test(slider.labels[0].textContent) ? 0.4 : 1;
    slider.value = Number(slider.min) + reach * random() * (slider.max - slider.min);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const choose = () => {
    const select = any('main select');
    if (!select) return;
    select.selectedIndex = Math.floor(random() * select.length);
    select.dispatchEvent(new Event('change', { bubbles: true }));
  };
  const actions = [
    slide,
    slide,
    slide,
    choose,
    async () => {
      any('main [aria-haspopup=dialog]').click();
      while (!any('[aria-label=Scenes]')) await pause(5);
      any('[aria-label=Scenes] button:not(:last-child)').click();
    },
    () => pick(buttons(/^(Edit|View)$/))?.click(),
    () => any('main summary')?.click(),
    () => any('main :is([role=tab], [role=switch], [type=radio]):enabled')?.click(),
    () => pick(buttons(/^(Tune|Cancel)$/))?.click(),
    () => pick(buttons(/^(Play|Pause|Step|Reset|Undo|Redo|Resample)$/))?.click(),
  ];
  for (let change = 0; change < changes; change++) {
    await pick(actions)();
    await pause(pick([0, 0, 20, 80]));
  }
  buttons(/^Cancel$/)[0]?.click();
  buttons(/^Go on training$/)[0]?.click();
  any(':popover-open')?.hidePopover();
}

/** What the page shows, in the terms on which any two fits of one scene must agree. */
async function picture(page: Page) {
  await settled(page);
  await openSettings(page);
  await openTab(page, 'Branches');
  await openTab(page, 'Training');
  return {
    data: await page.locator('[data-summary], [data-shape]').allInnerTexts(),
    nodes: await page
      .locator('[data-model=hsvm] [data-name], [data-line]')
      .evaluateAll((nodes) => nodes.map((node) => node.dataset.name ?? node.dataset.line)),
    objectives: await numbersIn(page, 'Objective'),
    bounds: await numbersIn(page, 'Lower bound'),
  };
}

/** A stale fit would have its optimum somewhere else than a fresh page finds it. */
async function expectFresh(page: Page) {
  const shown = await picture(page);
  await expect(page).toHaveURL(/tab=convergence/);
  const other = await page.context().newPage();
  await other.goto(page.url());
  const fresh = await picture(other);
  await other.close();
  expect([shown.data, shown.nodes]).toEqual([fresh.data, fresh.nodes]);
  expect(shown.objectives.map(Number.isNaN)).toEqual(fresh.objectives.map(Number.isNaN));
  shown.objectives.forEach((objective, model) => {
    const bound = Math.max(shown.bounds[model], fresh.bounds[model]);
    const best = Math.min(objective, fresh.objectives[model]);
    // The table rounds to six digits, or to two for extreme values.
    if (!Number.isNaN(best)) expect(bound, page.url()).toBeLessThanOrEqual(best * (1 + 1e-4));
  });
}

/** Put before a worker's script, this leaves its WebAssembly memory where a test can see it. */
const SHOW_MEMORY = `WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...parts) { super(...parts); self.memory = this.exports.memory; }
};`;

/** Taken on the opening scene, so that the page holds the same things each time. */
async function memoryOf(page: Page) {
  await page.evaluate(() => (location.hash = '#/explore?source.kind=chain&v=1'));
  await expect(page.locator('[data-region=cat]')).toHaveCount(4);
  await settled(page);
  const tools = await page.context().newCDPSession(page);
  await tools.send('HeapProfiler.collectGarbage');
  const { usedSize: heap } = await tools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners: listeners } = await tools.send('Memory.getDOMCounters');
  const workers = await Promise.all(
    page.workers().map((worker) => worker.evaluate(() => self.memory.buffer.byteLength)),
  );
  return { heap, nodes, listeners, worker: Math.max(...workers) };
}

test('500 random changes leave no error, no stale picture and no growth in memory', async ({
  page,
}) => {
  test.slow();
  // Workers are made from blobs.
  await page.addInitScript((prelude) => {
    const address = URL.createObjectURL;
    URL.createObjectURL = (blob: Blob) =>
      address(blob.type.includes('javascript') ? new Blob([prelude, blob], blob) : blob);
  }, SHOW_MEMORY);
  // A worker's memory stays at its highest mark, which the largest scene sets.
  await explore(page, 'source.kind=emoji');
  await openSettings(page);

  const memory = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await page.evaluate(fidget, { seed: round, changes: CHANGES_PER_ROUND });
    await settled(page);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expectLegible(page);
    await expectFresh(page);
    memory.push(await memoryOf(page));
  }
  // The first rounds also load and compile code, and fill the undo history.
  const [early, late] = [memory[1], memory.at(-1)];
  expect(late.heap - early.heap).toBeLessThan(2 * MEGABYTE);
  expect(late.worker - early.worker).toBeLessThan(16 * MEGABYTE);
  expect(late.nodes).toBeLessThan(1.1 * early.nodes);
  expect(late.listeners).toBeLessThan(1.1 * early.listeners);
});

const added = (...points: [number, number, string][]) =>
  `points.added=${encodeURIComponent(JSON.stringify(points.map(([x, y, leaf]) => ({ x, y, leaves: [leaf] }))))}`;

const EXTREMES = [
  'chain&source.length=12&settings.lambda=1e-8',
  'chain&source.length=0&settings.lambda=10000&settings.tolerance=1e-8',
  'chain&settings.lambda=1e-8&settings.solver=sgd',
  `chain&${added([1e12, -1e12, 'bee'])}`,
  'balanced&source.depth=6&source.rows=10&source.noise=1',
  'balanced&source.depth=1&source.rows=10&source.dimension=1000&source.noise=0',
  'unbalanced&source.depth=12&source.rows=10&settings.alpha=rho:1.01',
  'dag&source.rows=10&settings.budget=1&settings.alpha=directional',
  'multi_label&source.rows=10&source.noise=1&settings.lambda=10000',
  `blank&${added([0, 0, 'A1'])}`,
  `blank&${added([0, 0, 'A1'], [0, 0, 'B2'])}`,
];

test('extreme settings put no NaN on the screen', async ({ page }) => {
  test.slow();
  for (const query of EXTREMES) {
    await test.step(query, async () => {
      await explore(page, `source.kind=${query}&view.taxonomy=budget`);
      const last = query.includes('dimension')
        ? [
            ['Scores', 'Learning curve'],
            ['Rows', 'that you type'],
          ]
        : [['Rows']];
      for (const [tab, section] of [['Training', 'Norms'], ['Scores'], ...last, ['Branches']]) {
        await openTab(page, tab, section);
        await expectLegible(page);
      }
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  }
});
