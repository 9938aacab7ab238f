// The command-line tool, and rows on which to compare the page with it.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { csvFormatRows, csvParse } from 'd3-dsv';

/** Runs `nhsvm` in a folder, and returns what it prints. The Rust tests have usually built it. */
export function runCommand(cwd: string, words: string[]): string {
  const name = process.platform === 'win32' ? 'nhsvm.exe' : 'nhsvm';
  const program = path.resolve(process.env.CARGO_TARGET_DIR ?? 'target', 'debug', name);
  if (!existsSync(program)) execFileSync('cargo', ['build', '--quiet', '--package', 'nhsvm-cli']);
  return execFileSync(program, words, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** The columns that the page and the command both write beside a row. */
export const answersIn = (csv: string) =>
  csvParse(csv).map(({ prediction, confidence, flag }) => ({ prediction, confidence, flag }));

export const ODD_COLUMNS = ['size', 'colour', 'text'];
/** For a model of the parcels: invisible characters, a blank, and things that it has not seen. */
export const ODD_ROWS = [
  ['0.3', 'white', 'thin\u00a0let\u200bter with a sta\u200bmp'],
  ['1\u00a0200', '\u200bbrown', 'heavy\u00a0box'],
  ['', 'white\u00a0', 'BO\u200bX'],
  ['2e0', 'pink', 'cafe\u0301'],
];
export const ODD_FILE = csvFormatRows([ODD_COLUMNS, ...ODD_ROWS]);
