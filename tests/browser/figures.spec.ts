// A figure is laid out once: the screen, Export and `nhsvm plot` must show the same.
import { copyFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { dialog, download, drop, nhsvm, PARCELS, textOf, train } from './files';
import { button, expect, explore, map, node, settled, test } from './support';

/** Runs in the page. What each picture holds, to the pixel: from the SVG file if one is given. */
function readPictures([file, picture]: [string | undefined, string]) {
  const holder = document.createElement('div');
  if (file) {
    holder.attachShadow({ mode: 'open' }).innerHTML = file;
    document.body.append(holder);
  }
  const roots = file
    ? [...holder.shadowRoot.querySelectorAll('.picture')]
    : [...document.querySelectorAll(`[data-picture=${picture}]`)].map((layer) => layer.parentNode);
  const ink = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const channels = (colour: string) => {
    if (!/^(rgb|color|#)/.test(colour)) return [];
    ink.fillStyle = colour;
    ink.fillRect(0, 0, 1, 1);
    return [...ink.getImageData(0, 0, 1, 1).data];
  };
  const shapes =
    'text, .link, .disc, .ring, .cell, .region, .disputed, [opacity="0.14"], .border, .outlines';
  const boxOf = (outline: string) => {
    const svg = document.body.appendChild(
      document.createElementNS('http://www.w3.org/2000/svg', 'svg'),
    );
    const path = svg.appendChild(document.createElementNS(svg.namespaceURI, 'path'));
    path.setAttribute('d', outline);
    const { x, y, width, height } = path.getBBox();
    svg.remove();
    return { x: x + width / 2, y: y + height / 2, width, height };
  };
  const painted = (root: Element) =>
    [...root.querySelectorAll('canvas')]
      .flatMap((canvas) => canvas.painted)
      .map((shape) => {
        const { x, y, width, height } = shape.outline ? boxOf(shape.outline) : shape;
        const [, style = 'normal', weight = 400, size] =
          /^(?:(italic) )?(?:(\d00) )?([\d.]+px)/.exec(shape.font) ?? [];
        const isText = shape.kind === 'text';
        return {
          what: isText ? `“${shape.text}” ${size} ${style} ${weight}` : shape.kind,
          numbers: [
            ...[x, y, ...(isText ? [] : [width, height])],
            ...channels(shape.colour),
            100 * shape.opacity,
            10 * shape.stroke,
          ],
        };
      });
  const written = (root: Element) =>
    [...root.querySelectorAll<SVGGraphicsElement>(shapes)].map((shape) => {
      const frame = (file ? root : shape.ownerSVGElement) as SVGGraphicsElement;
      const { x, y, width, height } = shape.getBBox();
      const middle = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(
        frame.getScreenCTM().inverse().multiply(shape.getScreenCTM()),
      );
      const style = getComputedStyle(shape);
      const isText = shape.tagName === 'text';
      const part = shape.matches('.link, .ring, .border, .outlines') ? 'stroke' : 'fill';
      const isStroked = style.stroke !== 'none';
      return {
        what: isText
          ? `“${shape.textContent.trim()}” ${style.fontSize} ${style.fontStyle} ${style.fontWeight}`
          : shape.matches('.region, .disputed, [opacity="0.14"]')
            ? 'area'
            : shape.classList[0],
        numbers: [
          ...[middle.x, middle.y, ...(isText ? [] : [width, height])],
          ...channels(style[part]),
          100 * Number(style.opacity) * Number(style[`${part}Opacity`]),
          isStroked ? 10 * parseFloat(style.strokeWidth) : 0,
        ],
      };
    });
  const pictures = roots.map((root: Element) => [...written(root), ...painted(root)]);
  holder.remove();
  return pictures;
}

async function exported(page: Page, label: string) {
  await button(page, 'Export').click();
  await dialog(page).getByLabel('Show').selectOption({ label });
  await expect(page.getByAltText(`The ${label} figure`)).toBeVisible();
  const svg = textOf(await download(page, button(dialog(page), 'SVG')));
  await button(page, 'Close').click();
  // The page has the same font, and its policy forbids a style element.
  const font = /<style>@font-face.*?<\/style>/;
  expect(svg).toMatch(font);
  return svg.replace(font, '');
}

/** Returns the exported file. */
async function expectAsOnScreen(page: Page, label: string) {
  const picture = label === 'Regions' ? 'map' : 'taxonomy';
  const svg = await exported(page, label);
  const onScreen = await page.evaluate(readPictures, [undefined, picture]);
  const inFile = await page.evaluate(readPictures, [svg, picture]);
  const contents = (pictures) => pictures.map((shapes) => shapes.map(({ what }) => what).sort());
  expect(contents(inFile)).toEqual(contents(onScreen));
  const moved = onScreen.flatMap((shapes, index) => {
    expect(shapes.length).toBeGreaterThan(5);
    return shapes.filter(
      ({ what, numbers }) =>
        !inFile[index].some(
          (other) =>
            other.what === what &&
            numbers.every((value, at) => Math.abs(value - other.numbers[at]) <= 1.2),
        ),
    );
  });
  expect(moved).toEqual([]);
  return svg;
}

test('the maps are exported with their Difference, labels and markers', async ({ page }) => {
  await explore(page, 'source.kind=unbalanced&view.difference=[1,2]&view.taxonomy=budget');
  await expect(page.locator('[data-disputed]')).toHaveCount(2);
  const svg = await expectAsOnScreen(page, 'Regions');
  expect(svg).toContain('disagree on the hatched');
  // The page's points are pixels, so the file's are looked up among them.
  const [found, all] = await page.evaluate((file) => {
    const parsed = new DOMParser().parseFromString(file, 'image/svg+xml');
    const pixels = pixelsOf(document.querySelector('.map canvas:not([data-picture])'));
    const marks = [...parsed.querySelector('.points').children];
    const matches = marks.filter((mark) => {
      const corners = (
        mark.getAttribute('d') ?? `${mark.cx.baseVal.value},${mark.cy.baseVal.value}`
      )
        .match(/-?[\d.]+,-?[\d.]+/g)
        .map((corner) => corner.split(',').map(Number));
      const [x, y] = [0, 1].map(
        (axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length,
      );
      const [red, green, blue] = pixels.getImageData(x, y, 1, 1).data;
      return parseInt(mark.getAttribute('fill').slice(1), 16) === (red << 16) + (green << 8) + blue;
    });
    return [matches.length, marks.length];
  }, svg);
  // Some lie under a neighbour.
  expect(found / all).toBeGreaterThan(0.8);
  await expectAsOnScreen(page, 'Budget');

  await test.step('Budget views can share one scale, also in Export', async () => {
    const heightsOfOne = () =>
      page
        .locator('line.budget')
        .evaluateAll((lines) => new Set(lines.map((line) => line.getAttribute('y1'))).size);
    expect(await heightsOfOne()).toBeGreaterThan(1);
    await page.getByRole('switch', { name: 'One scale for all' }).check();
    await expect.poll(heightsOfOne).toBe(1);
    expect(await expectAsOnScreen(page, 'Budget')).not.toContain('its own scale');
  });
});

test('a DAG is exported with its numbers, and with all that each leaf pays', async ({ page }) => {
  await explore(page, 'source.kind=dag');
  expect(await expectAsOnScreen(page, 'Taxonomy')).toContain('>0.50<');
  await explore(page, 'source.kind=dag&view.taxonomy=budget');
  await expectAsOnScreen(page, 'Budget');
});

test('a zoomed taxonomy and a zoomed map are exported as they are seen', async ({ page }) => {
  await explore(page, 'source.kind=airports');
  await node(page, 'NHSVM', 'West').dblclick();
  await node(page, 'NHSVM', 'Pacific').click();
  await map(page, 'NHSVM').focus();
  await page.keyboard.press('+');
  await expect(page.locator('.outlines')).toHaveCount(4);
  await settled(page);
  expect(await expectAsOnScreen(page, 'Taxonomy')).not.toContain('Midwest');
  await expectAsOnScreen(page, 'Regions');
});

const texts = (svg: string) => [...svg.matchAll(/>([^<>\n]+)<\/text>/g)].map(([, text]) => text);
const colours = (svg: string) => new Set(svg.match(/#[\da-f]{6}\b/g));

test('a taxonomy alone has the same panels on the screen, in Export and in nhsvm plot', async ({
  page,
}) => {
  copyFileSync('web/upload/examples/instruments.txt', test.info().outputPath('tree.txt'));
  await explore(page);
  await drop(page, 'web/upload/examples/instruments.txt');
  await dialog(page).locator('button.primary').last().click();
  await expect(page.getByRole('region', { name: 'Max-min' })).toBeVisible();
  const svg = await expectAsOnScreen(page, 'Taxonomy');
  nhsvm('plot', 'tree.txt', '--out', 'tree.svg');
  const plotted = textOf(test.info().outputPath('tree.svg'));
  expect(colours(plotted)).toEqual(colours(svg));
  const headings = (file: string) => file.match(/(?<=font-weight="600">)[^<]+/g);
  expect(headings(plotted)).toEqual(['All ones', 'Max-min', 'ρ = 2']);
  expect(headings(svg)).toEqual(headings(plotted));
  expect(texts(svg)).toEqual(expect.arrayContaining(texts(plotted).slice(0, 30)));
});

test('nhsvm plot puts the same points in the same places as the page', async ({ page }) => {
  copyFileSync(PARCELS, test.info().outputPath('parcels.csv'));
  await explore(page);
  await drop(page, PARCELS);
  await train(page);
  const svg = await exported(page, 'Regions');
  nhsvm('plot', 'parcels.csv', '--out', 'rows.svg');
  const plotted = textOf(test.info().outputPath('rows.svg'));
  /** Each round marker, in hundredths of the map's side. */
  const discs = (file: string) => {
    const side = Number(/<clipPath[^>]*><rect width="([\d.]+)"/.exec(file)[1]);
    return [...file.matchAll(/<circle cx="([\d.]+)" cy="([\d.]+)"[^>]* fill="(#\w+)"/g)].map(
      ([, x, y, fill]) => ({ fill, x: (100 * Number(x)) / side, y: (100 * Number(y)) / side }),
    );
  };
  expect(discs(svg).length).toBeGreaterThan(8);
  expect(discs(plotted)).toEqual(
    discs(svg).map(({ fill, x, y }) => ({
      fill,
      x: expect.closeTo(x, 1),
      y: expect.closeTo(y, 1),
    })),
  );
});

test('without OffscreenCanvas the page paints the same pictures itself', async ({ page }) => {
  const pictures = async () => {
    await page.goto('about:blank');
    await explore(page, 'source.kind=multi_label&view.difference=[1,2]');
    await expect(page.locator('[data-disputed]')).toHaveCount(2);
    await page.evaluate(() => document.fonts.ready);
    await settled(page);
    return page.locator('[data-model=nhsvm] canvas').evaluateAll((canvases) =>
      canvases.map((canvas) => ({
        isOwn: canvas.getContext('2d') !== null,
        pixels: [...pixelsOf(canvas).getImageData(0, 0, canvas.width, canvas.height).data],
      })),
    );
  };
  const inWorker = await pictures();
  await page.addInitScript(() => delete globalThis.OffscreenCanvas);
  const inPage = await pictures();
  expect([...inWorker, ...inPage].map(({ isOwn }) => +isOwn)).toEqual([0, 0, 0, 1, 1, 1]);
  inWorker.forEach(({ pixels }, layer) => {
    const opacities = (all) => all.filter((_, at) => at % 4 === 3);
    const [own, other] = [pixels, inPage[layer].pixels].map(opacities);
    const inked = own.filter((opacity) => opacity > 0).length;
    expect(inked).toBeGreaterThan(1000);
    const differing = own.filter((opacity, at) => Math.abs(opacity - other[at]) > 64);
    expect(differing.length).toBeLessThan(0.02 * inked);
  });
});

test('a painting worker that dies is restarted', async ({ page }) => {
  await explore(page);
  const faint = () =>
    page
      .locator('[data-picture=map]')
      .evaluateAll(
        (maps) =>
          maps.flatMap(({ painted }) => painted).filter(({ opacity }) => opacity < 0.1).length,
      );
  await Promise.all(page.workers().map((worker) => worker.evaluate(() => void setTimeout(close))));
  await settled(page);
  await node(page, 'NHSVM', 'cat').hover();
  await expect.poll(faint).toBe(12);
});
