// Files on their way into the page and out of it.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { runCommand } from '../engine/command';
import { button, settled, test } from './support';

export const PARCELS = 'tests/fixtures/parcels.csv';

/** A file's path, or its name and text. */
export type Given = string | [name: string, text: string];

/** The path of a file of real data. Where it is missing, the test is skipped. */
export function realData(name: string) {
  const file = path.join(process.env.NHSVM_DATA ?? '../shared/data', name);
  test.skip(!existsSync(file), `NHSVM_DATA does not lead to ${name}.`);
  return file;
}

export const dialog = (page: Page) => page.getByRole('dialog');

/** Drops files on the page, as from a file manager. */
export async function drop(page: Page, ...files: Given[]) {
  const named = files.map((file) =>
    typeof file === 'string' ? [path.basename(file), readFileSync(file, 'utf8')] : file,
  );
  const dataTransfer = await page.evaluateHandle((named) => {
    const transfer = new DataTransfer();
    for (const [name, text] of named) transfer.items.add(new File([text], name));
    return transfer;
  }, named);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

/** Accepts what the import view shows, and waits for the models. */
export async function train(page: Page) {
  await button(page, 'Train the models').click();
  await dialog(page).waitFor({ state: 'detached' });
  await settled(page);
}

/** Presses a button and keeps its download in the test's folder. Returns the file's path. */
export async function download(page: Page, trigger: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  const saved = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(saved);
  return saved;
}

/** A text file, less any byte-order mark. */
export const textOf = (file: string) => readFileSync(file, 'utf8').replace(/^\ufeff/, '');

/** Runs the command-line tool in the test's folder. */
export const nhsvm = (...words: string[]) => runCommand(test.info().outputPath(), words);
