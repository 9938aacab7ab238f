// What a first visit downloads, for the benchmark and for the test of its limit.

/**
 * @param {import('@playwright/test').Page} page one that has visited nothing yet
 * @param {string} address the site's
 * @returns {Promise<{ url: string, content: ArrayBuffer }[]>} each file, up to a trained scene
 */
export async function firstLoad(page, address) {
  /** @type {Set<string>} */
  const urls = new Set();
  page.on('request', (request) => urls.add(request.url()));
  await page.goto(address);
  await page.waitForSelector('[data-settled=true]');
  await page.waitForLoadState('networkidle');
  // Workers start from blobs, which are no download.
  const downloads = [...urls].filter((url) => url.startsWith(address));
  return Promise.all(
    downloads.map(async (url) => ({ url, content: await (await fetch(url)).arrayBuffer() })),
  );
}
