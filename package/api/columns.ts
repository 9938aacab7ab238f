import type { Cells } from '../../generated/wasm-api/nhsvm_wasm_api.js';
import type { Row } from './types.js';

/** Turns rows into columns, refusing rows of unequal length and columns of mixed kinds. */
export function toColumns(rows: readonly Row[]): Cells[] {
  checkRows(rows);
  const uneven = rows.findIndex((row) => row.length !== rows[0].length);
  if (uneven >= 0) {
    throw new Error(
      `Row ${uneven + 1} has ${rows[uneven].length} values, but row 1 has ${rows[0].length}.`,
    );
  }
  return Array.from(rows[0] ?? [], (_, column) => {
    const cells = rows.map((row) => row[column]);
    const kind = typeof (cells.find((cell) => !isMissing(cell)) ?? 0);
    const odd = cells.findIndex((cell) => !isMissing(cell) && typeof cell !== kind);
    if (odd >= 0) {
      throw new Error(`Column ${column + 1} mixes numbers and text, first in row ${odd + 1}.`);
    }
    const infinite = cells.findIndex((cell) => cell === Infinity || cell === -Infinity);
    if (infinite >= 0) throw new Error(`Row ${infinite + 1} is infinite in column ${column + 1}.`);
    return kind === 'string'
      ? { text: cells.map(toText) }
      : { numbers: cells.map((cell) => Number(cell ?? NaN)) };
  });
}

/** Callers without a type checker most often pass one row where a list of rows is due. */
export function checkRows(rows: readonly Row[]): void {
  const isRow = (row: unknown): boolean => Array.isArray(row) || ArrayBuffer.isView(row);
  if (!Array.isArray(rows) || !rows.every(isRow)) {
    throw new Error('The rows must be an array of arrays, with one value for each column.');
  }
}

export function toText(cell: Row[number]): string {
  return isMissing(cell) ? '' : String(cell);
}

function isMissing(cell: Row[number] | undefined): boolean {
  return cell === null || cell === undefined || Number.isNaN(cell);
}
