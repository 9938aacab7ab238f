// Rows in any of their shapes, handed to the library a column at a time.
import { refusal } from './refusal.js';
import type { Cell, Rows } from './types.js';
import { Columns } from './wasm.js';

type Column = [name: string, cells: ArrayLike<Cell | undefined>];
type Named<Value> = Readonly<Record<string, Value>>;

const isList = (value: unknown): value is ArrayLike<Cell> =>
  Array.isArray(value) || ArrayBuffer.isView(value);
const isObject = (value: unknown): value is Named<unknown> =>
  typeof value === 'object' && value !== null && !isList(value);
const isMissing = (cell: unknown): boolean =>
  cell === null || cell === undefined || Number.isNaN(cell);

/** `names` picks named columns, and names unnamed ones. To predict, they are the model's. */
export function toColumns(
  rows: Rows,
  names: readonly string[] | undefined,
  training: boolean,
): Columns {
  const found = columnsOf(rows, names);
  const columns = new Columns(training);
  try {
    for (const [name, cells] of found) add(columns, name, Array.from(cells));
    return columns;
  } catch (error) {
    columns.free();
    throw error;
  }
}

function columnsOf(rows: unknown, names: readonly string[] | undefined): Column[] {
  if (ArrayBuffer.isView(rows) && isList(rows) && names) return ofFlat(rows, names);
  if (Array.isArray(rows) && rows.every(isList)) return ofLists(rows, names);
  if (Array.isArray(rows) && rows.every(isObject)) {
    const keys = new Set(rows.flatMap(Object.keys));
    return picked(keys, names).map((name) => [name, rows.map((row) => row[name] as Cell)]);
  }
  if (isObject(rows) && Object.values(rows).every(isList)) {
    const keys = new Set(Object.keys(rows));
    return picked(keys, names).map((name) => [name, rows[name] as ArrayLike<Cell>]);
  }
  // Callers without a type checker most often pass one row where a list of rows is due.
  throw refusal(
    'rows',
    'The rows must be an array of arrays, an array of objects, an object of columns, ' +
      'or one typed array with the option `columns`.',
  );
}

function picked(
  keys: ReadonlySet<string>,
  names: readonly string[] = [...keys],
): readonly string[] {
  const absent = names.find((name) => !keys.has(name));
  if (absent !== undefined) throw refusal('rows', `The rows have no column "${absent}".`);
  return names;
}

function ofLists(rows: ArrayLike<Cell>[], given: readonly string[] | undefined): Column[] {
  const names = given ?? Array.from(rows[0] ?? [], (_, column) => `x${column + 1}`);
  const uneven = rows.findIndex((row) => row.length !== names.length);
  if (uneven >= 0) {
    const values = (count: number): string => (count === 1 ? '1 value' : `${count} values`);
    const found = values(rows[uneven].length);
    throw refusal(
      'rows',
      `Row ${uneven + 1} has ${found}, but a row needs ${values(names.length)}.`,
    );
  }
  return names.map((name, column) => [name, rows.map((row) => row[column])]);
}

function ofFlat(values: ArrayLike<Cell>, names: readonly string[]): Column[] {
  const length = values.length / names.length;
  if (!Number.isInteger(length)) {
    throw refusal('rows', `${values.length} values do not fill rows of ${names.length} columns.`);
  }
  return names.map((name, column) => [
    name,
    Array.from({ length }, (_, row) => values[row * names.length + column]),
  ]);
}

function add(columns: Columns, name: string, cells: unknown[]): void {
  const refuse = (isBad: (cell: unknown) => boolean, fault: string): void => {
    const row = cells.findIndex(isBad);
    if (row >= 0) throw refusal('rows', `Row ${row + 1} is ${fault} in the column "${name}".`);
  };
  refuse((cell) => typeof cell === 'object' && cell !== null, 'neither a number nor text');
  refuse((cell) => cell === Infinity || cell === -Infinity, 'infinite');
  if (!cells.some((cell) => typeof cell === 'string')) {
    columns.add_numbers(
      name,
      Float64Array.from(cells, (cell) => Number(cell ?? NaN)),
    );
    return;
  }
  const hasNumbers = cells.some((cell) => typeof cell !== 'string' && !isMissing(cell));
  columns.add_text(
    name,
    cells.map((cell) => (isMissing(cell) ? '' : String(cell))),
    hasNumbers,
  );
}
