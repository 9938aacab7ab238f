// The way to what the page keeps out of sight until it is asked for.
import type { Page } from '@playwright/test';
import { button, expect, MODELS, radio, settled } from './support';

export const sceneButton = (page: Page) => page.getByRole('button', { name: /^Scene / });

export async function openGallery(page: Page) {
  await sceneButton(page).click();
  const gallery = page.getByRole('dialog', { name: 'Choose a scene' });
  await gallery.waitFor();
  return gallery;
}

/** A built-in scene, or a stored upload. */
export async function openScene(page: Page, name: string) {
  const gallery = await openGallery(page);
  await gallery.getByText(name, { exact: true }).click();
  await gallery.waitFor({ state: 'detached' });
  await settled(page);
}

export async function openImport(page: Page) {
  await page.getByRole('button', { name: /your (own )?data/i }).click();
  await page.getByRole('dialog').waitFor();
}

export async function openSettings(page: Page) {
  const opener = button(page, 'Settings');
  if ((await opener.getAttribute('aria-expanded')) === 'false') await opener.click();
  const settings = page.getByRole('complementary', { name: 'Settings' });
  await settings.getByRole('heading', { name: 'Data' }).waitFor();
  return settings;
}

/** Does something among the choices under View, and closes them again. */
export async function underView(page: Page, act: () => Promise<unknown>) {
  await button(page, 'View').click();
  await page.getByRole('group', { name: 'View', exact: true }).locator('.stack').first().waitFor();
  await act();
  await page.keyboard.press('Escape');
  await settled(page);
}

export const chooseView = (page: Page, name: string) =>
  underView(page, () => radio(page, name).check());

export async function takeTool(page: Page, name: string) {
  const opener = button(page, 'Edit');
  if ((await opener.getAttribute('aria-pressed')) === 'false') await opener.click();
  await radio(page, name).check();
}

/** Opens a tab, and perhaps one of its closed sections, which it then returns. */
export async function openTab(page: Page, name: string, section?: string) {
  await page.getByRole('tab', { name, exact: true }).click();
  await settled(page);
  const panel = page.getByRole('tabpanel');
  await panel.locator('table, p, details').first().waitFor();
  if (!section) return panel;
  const details = panel.locator('details', { has: page.locator('summary', { hasText: section }) });
  if ((await details.getAttribute('open')) === null) await details.locator('summary').click();
  await expect(details.locator('> div')).toBeVisible();
  await settled(page);
  return details;
}

/** A node's line under Branches. */
async function lineOf(page: Page, name: string) {
  await page.locator('#details').scrollIntoViewIfNeeded();
  await settled(page);
  const line = page.locator(`[data-line="${name}"]`).first();
  await line.waitFor();
  return line;
}

export async function alphaOf(page: Page, model: string, name: string) {
  const cell = (await lineOf(page, name)).locator('td').nth(1 + MODELS.indexOf(model));
  return Number(await cell.locator('[data-alpha]').innerText());
}

export async function testedRows(page: Page, name: string) {
  const cell = (await lineOf(page, name)).locator('td').first();
  await expect(cell).toHaveText(/\d/);
  return Number((await cell.innerText()).replaceAll(',', ''));
}
