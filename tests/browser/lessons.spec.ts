import { pathToFileURL } from 'node:url';
import { test as noisyTest, type Page } from '@playwright/test';
import { expectAccessible, expectLegible } from './checks';
import { button, expect, PHONE, radio, settled, test, within } from './support';

const slide = (name: string, value: number) => (page: Page) =>
  page.getByRole('slider', { name }).fill(String(value));

const choose = (name: string) => (page: Page) => radio(page, name).check();
const doIt = (page: Page) => button(page, 'Do it for me').click();

async function runOnce(page: Page) {
  await page.getByLabel('Repeats').selectOption('1');
  await button(page, 'Run').click();
}

/** By address: how a reader tries the question, its right answer, and what the page then says. */
const PAGES: Record<string, [(page: Page) => Promise<void>, string, RegExp]> = {
  why: [doIt, 'It shrinks', /difference is now \+[0-2]\.\d points/],
  'path-sums': [doIt, 'Only cat and dog', /get the same \d\.\d\d from/],
  'path-sums/objective': [slide('Regularization λ', 2), 'It rises', /loss is now 5\d\d\./],
  'redundant-nodes': [slide('Chain length', 3), 'A quarter', /4 nodes pays 25\.0%/],
  'redundant-nodes/2': [
    slide('Chain length', 12),
    'HSVM’s',
    /on 1\d\.\d% of the map, and NHSVM on 0\.[01]%/,
  ],
  budget: [slide('Power ρ', 1.1), 'Near the root', /has 1\.00, and the poorest node 0\.00/],
  'budget/by-hand': [slide('Weight of animal', 8), 'Two thirds', /⅔ against ⅓/],
  'budget/vectors': [choose('ρ = 2'), '√⅔ = 0.82', /Pythagoras/],
  margins: [choose('√Hamming'), 'All are equal', /equals the distance/],
  'margins/objective': [choose('Unit (13)'), 'By d, as before', /both cost 1/],
  'margins/2': [
    runOnce,
    'The α of ρ = 2',
    /worth \+\d\.\d points.*max-min are worth [+−]?\d\.\d points/,
  ],
  invariance: [slide('Power ρ', 1.1), 'Worse', /from 8\d\.\d% to [67]\d\.\d%/],
  ssvm: [slide('Step', 7), 'Less', /gives it 0\.4\d\./],
  'ssvm/convex': [slide('U at the end', -1), 'Never', /convex in both/],
  'shared-norm/factors': [slide('α of the parents', 0.5), 'It falls', /from 6\.32 to 5\.66/],
  'shared-norm': [choose('Cousins alike'), 'Structured shared', /from 2\.83 to 3\.86/],
  dags: [slide('Budget T', 1.5), 'Those with two parents', /spends 1\.50 and the car 1\.00/],
  'dags/2': [slide('Reward of each leaf', 0.4), 'A third of each', /ahead by 1\.00/],
  training: [slide('Passes so far', 3), 'Never', /gap of 0\.0\d+% .* 0\.\d+% after 1,000/],
  results: [runOnce, 'HSVM to NHSVM', /normalizing \+\d\.\d points/],
  'real-data': [choose('Our data'), 'On those two', /includes 0/],
  'real-data/animals': [choose('ρ = 2'), 'Lower it', /falls to [67]\d\.\d%/],
  'results/2': [
    (page) => button(page, 'Tune').click(),
    'Within 3 points',
    /each model tuned, NHSVM’s lead/,
  ],
};

const FRAME = { width: 800, height: 720 };
const SLIDE = { width: 1280, height: 720 };

/** The page needs no scrolling, and its words, apart from those in formulas and pictures, are large. */
async function expectSlide(page: Page) {
  const { overflow, least } = await page.locator('.lessons').evaluate((lessons) => ({
    overflow: document.documentElement.scrollHeight - innerHeight,
    least: Math.min(
      ...[...lessons.querySelectorAll('h1, h2, p, dd, aside, .choices button, label, th')]
        .filter((part) => part.checkVisibility())
        .map((part) => parseFloat(getComputedStyle(part).fontSize)),
    ),
  }));
  expect(overflow, page.url()).toBe(0);
  expect(least, page.url()).toBeGreaterThanOrEqual(14);
}

const figure = (page: Page) => page.getByRole('figure');
const question = (page: Page) => page.getByRole('region', { name: 'Predict, then try' });
const formula = (page: Page) => page.getByRole('region', { name: 'Formula' });

async function open(page: Page, path: string) {
  await page.goto(`./#/${path}`);
  await figure(page).waitFor();
  await settled(page);
}

/** What only one page has, checked before its question is tried. */
const PARTICULARS: Record<string, [string, (page: Page) => Promise<void>]> = {
  'redundant-nodes': [
    'the two squares have one scale',
    async (page) => {
      const squares = await figure(page).locator('rect.whole').all();
      const [cat, bee] = await Promise.all(squares.map((square) => square.boundingBox()));
      const areas = (await figure(page).innerText()).matchAll(/in place of (\S+)/g);
      const [large, small] = [...areas].map(([, area]) => Number(area));
      expect((bee.width / cat.width) ** 2).toBeCloseTo(small / large, 1);
    },
  ],
  invariance: [
    'merging duplicates leaves no difference between the two trees',
    async (page) => {
      await expect(figure(page)).toContainText(/[5-9]\.\d% of the map differs/);
      await page.getByRole('switch', { name: 'Merge duplicates' }).check();
      await expect(figure(page)).toContainText(/0\.[01]% of the map differs/);
      await page.getByRole('switch', { name: 'Merge duplicates' }).uncheck();
    },
  ],
  'shared-norm': [
    'the matrix takes typed numbers, and keeps the last good one',
    async (page) => {
      const cell = page.getByLabel('cat, feature 4');
      await cell.fill('-3');
      await expect(figure(page)).toContainText(/Frobenius\s*5\.00/);
      for (const bad of ['', '1e300']) {
        await cell.fill(bad);
        await cell.blur();
        await expect(cell).toHaveValue('-3');
      }
    },
  ],
  'real-data/animals': [
    'a typed definition gets each model’s answer',
    async (page) => {
      await page.getByLabel('Your definition').fill('a terrier with a wiry coat');
      await expect(figure(page).getByRole('cell', { name: 'terrier' })).toHaveCount(3);
    },
  ],
};

/** These train for many seconds when tried, so their own tests also check the answered slide. */
const LONG_RUNS = ['margins/2', 'results', 'results/2'];

for (const [detail, [tryIt, answer, outcome]] of Object.entries(PAGES)) {
  test(`lesson ${detail} can be embedded, predicted, tried, read as a table and opened in Explore`, async ({
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const desktop = page.viewportSize();

    // A change of mode keeps the lesson's models, so they are trained once.
    await test.step('embedded, it is one figure that fits its frame', async () => {
      await page.setViewportSize(FRAME);
      await open(page, `embed/lessons/${detail}`);
      await expect(figure(page)).toBeInViewport({ ratio: 1 });
      await expect(question(page).or(page.getByRole('navigation'))).toHaveCount(0);
    });
    await page.setViewportSize(desktop);
    await open(page, `lessons/${detail}`);
    await question(page).waitFor();

    await test.step('every term lights its part of the figure', async () => {
      const keys = await formula(page).getByRole('button').all();
      expect(keys.length).toBeGreaterThan(1);
      for (const key of keys) {
        await key.focus();
        await expect(key).toHaveAttribute('data-lit');
        // The explorer's own figures light a node by fading the others.
        await expect(
          figure(page).locator('[data-lit], text[fill-opacity="0.3"]').first(),
        ).toBeAttached();
      }
    });

    if (detail in PARTICULARS) {
      const [title, check] = PARTICULARS[detail];
      await test.step(title, () => check(page));
    }

    await button(question(page), answer).click();
    await expect(question(page)).toContainText('Now try it.');
    await tryIt(page);
    await expect(question(page)).toContainText('You were right.', { timeout: 300_000 });
    await settled(page);
    await expect.poll(() => question(page).innerText()).toMatch(outcome);

    if (LONG_RUNS.includes(detail)) {
      await page.setViewportSize(SLIDE);
      await open(page, `present/lessons/${detail}`);
      await expect(page.locator('article.present')).toContainText('You were right.');
      await expectSlide(page);
      await page.setViewportSize(desktop);
      await open(page, `lessons/${detail}`);
      await page.locator('article.normal').waitFor();
    }

    for (const summary of await page.locator('article summary').all()) await summary.click();
    await expect(figure(page).getByRole('table').first()).toBeVisible();
    await expectLegible(page);
    await expectAccessible(page);
    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expectAccessible(page);
    await expectLegible(page);
    const [asked, shown] = [await question(page).boundingBox(), await figure(page).boundingBox()];
    expect(asked.y, 'the question comes before the controls').toBeLessThan(shown.y);

    await page.getByRole('link', { name: 'Open in Explore' }).click();
    await expect(page.locator('[data-model], [data-estimate]').first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a wrong prediction is corrected only after the try', async ({ page }) => {
  await open(page, 'lessons/redundant-nodes');
  await button(page, 'A half').press('Enter');
  await expect(question(page)).not.toContainText('The answer is');
  await button(page, 'Do it for me').press('Enter');
  await expect(question(page)).toContainText('Not quite. The answer is: A quarter.');
  await expect(question(page).locator(':focus')).toHaveCount(1);

  await page.getByRole('link', { name: 'Open in Explore' }).click();
  await expect(page.getByRole('slider', { name: 'Chain length' }).first()).toHaveValue('3');
});

test('an answer keeps its numbers when the controls move on', async ({ page }) => {
  await open(page, 'lessons/budget');
  await button(page, 'Near the root').click();
  await slide('Power ρ', 1.1)(page);
  await expect(question(page)).toContainText('the poorest node 0.00');
  const answer = await question(page).innerText();
  await slide('Power ρ', 4)(page);
  await expect(formula(page)).toContainText('= 4');
  await settled(page);
  expect(await question(page).innerText()).toBe(answer);
});

test('x follows a click on the map, and a node lights its term', async ({ page }) => {
  await open(page, 'lessons/path-sums');
  await page.mouse.click(...(await within(page.getByRole('application'), 0.85, 0.15)));
  await expect(formula(page)).toContainText('used by car alone');
  await figure(page).locator('[data-name=vehicle]').hover();
  await expect(formula(page).locator('button[data-lit]')).toContainText('shared by car and bus');
});

test('a presentation turns through every page, each of which fits the screen', async ({ page }) => {
  test.slow();
  await page.setViewportSize(SLIDE);
  await page.goto('./#/present/lessons');
  await expect(page.getByRole('link', { name: 'Start with lesson 1' })).toBeVisible();
  for (const [detail, [tryIt, answer]] of Object.entries(PAGES)) {
    await page.keyboard.press('PageDown');
    await expect(page).toHaveURL(new RegExp(`#/present/lessons/${detail}$`));
    await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
    await settled(page);
    await button(question(page), answer).click();
    await tryIt(page);
    if (LONG_RUNS.includes(detail)) {
      await expect(question(page)).toContainText('Under way.');
      await button(page, 'Cancel').click();
    } else {
      await expect(question(page)).toContainText('You were right.', { timeout: 300_000 });
      await expectSlide(page);
    }
  }
  for (const title of ['start from the defaults', 'What to take away']) {
    await page.keyboard.press('PageDown');
    await expect(page.getByRole('heading', { name: title })).toBeFocused();
    await expectSlide(page);
    await expectAccessible(page);
  }
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/#\/lessons\/settings$/);
});

test('an embedded lesson is live', async ({ page }) => {
  await page.setViewportSize(FRAME);
  await open(page, 'embed/lessons/redundant-nodes');
  await slide('Chain length', 4)(page);
  await expect(figure(page)).toContainText('cat pays 20.0%');
});

test('an unknown lesson says so and lists the others', async ({ page }) => {
  await page.goto('./#/lessons/kernels');
  await expect(page.getByRole('alert')).toContainText('There is no lesson at “kernels”');
  await expect(page.getByRole('listitem')).toHaveCount(13);
  await expectAccessible(page);
});

noisyTest('a lesson whose data does not arrive says so, and can try again', async ({ page }) => {
  await page.route('**/airports*.json', (route) => route.abort(), { times: 1 });
  await page.goto('./#/lessons/results/2');
  await expect(page.getByRole('alert')).toContainText('could not be trained');
  await button(page, 'Try again').click();
  await expect(figure(page)).toBeVisible();
});

test('the lessons run from the single file, with no network', async ({ page, context }) => {
  await context.setOffline(true);
  const file = pathToFileURL('dist/site/nhsvm-explorer.html');
  for (const detail of Object.keys(PAGES)) {
    await page.goto(`${file}#/lessons/${detail}`);
    await expect(formula(page).locator('.katex').first()).toBeVisible();
    await settled(page);
  }
  const fonts = await page.evaluate(() => document.fonts.load('1em KaTeX_Main'));
  expect(fonts).toHaveLength(1);
});
