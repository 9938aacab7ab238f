const MISSING = '–';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

type Format = (value: number | null | undefined) => string;

/** Shows a dash for anything that is not a finite number, and a true minus sign. */
function guarded(write: (value: number) => string): Format {
  return (value) =>
    typeof value === 'number' && Number.isFinite(value) ? write(value).replace('-', '−') : MISSING;
}

function scientific(value: number): string {
  const [digits, exponent] = value.toExponential(1).split('e');
  const power = exponent
    .replace('+', '')
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return digits === '1.0' ? `10${power}` : `${Number(digits)}×10${power}`;
}

function significant(value: number, digits: number): string {
  const size = Math.abs(value);
  const extreme = size !== 0 && (size < 1e-3 || size >= 1e6);
  return extreme ? scientific(value) : String(Number(value.toPrecision(digits)));
}

/** A share from 0 to 1, as in 72.5%. */
export const percent: Format = guarded((share) => `${(100 * share).toFixed(1)}%`);

/** A difference of shares in percentage points, as in +2.5. */
export const signedPoints: Format = guarded(
  (lead) => `${lead < 0 ? '-' : '+'}${Math.abs(100 * lead).toFixed(1)}`,
);

/** Three digits, for numbers that are read against each other: α, scores, norms. */
export const decimal: Format = guarded((value) =>
  Math.abs(value) >= 100
    ? significant(value, 3)
    : value.toFixed(Math.abs(value) >= 10 ? 1 : 2).replace(/^-(0\.00)$/, '$1'),
);

/** Three significant digits over any range, for λ. */
export const compact: Format = guarded((value) => significant(value, 3));

/** Six significant digits, enough to tell an objective from its bound. */
export const precise: Format = guarded((value) => significant(value, 6));

/** A relative duality gap, which is often far below one percent. */
export const gap: Format = guarded((share) =>
  share < 1e-5 ? '< 0.001%' : `${Number((100 * share).toPrecision(2))}%`,
);

export const count: Format = guarded((value) =>
  value.toLocaleString('en-US', { maximumFractionDigits: 1 }),
);

/** A change in a count, as in +12. */
export const signedCount: Format = guarded(
  (change) => `${change > 0 ? '+' : ''}${change.toLocaleString('en-US')}`,
);

export function counted(amount: number, one: string, many: string = `${one}s`): string {
  return `${count(amount)} ${amount === 1 ? one : many}`;
}
