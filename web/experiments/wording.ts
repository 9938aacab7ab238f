// How the studies' series and figures are written.
import type { AlphaRule, Margin, ModelKind } from '../engine';
import { MODELS, marginName, ruleName } from '../views/names';

/** A share as percentage points. */
export function points(share: number, decimals: number = 1): string {
  return (100 * share)
    .toFixed(decimals)
    .replace(/^-(?=[0.]+$)/, '')
    .replace('-', '−');
}

export function signedPoints(share: number): string {
  const text = points(share);
  return Number(text) > 0 ? `+${text}` : text;
}

export function modelName(series: string): string {
  return MODELS[series as ModelKind].name;
}

export function modelColour(series: string): string {
  return `var(--model-${series})`;
}

/** The names of the rule and the margin of one of the grid's series. */
export function gridNames(series: string): { rule: string; margin: string } {
  const [rule, margin] = series.split(' ');
  return { rule: ruleName(rule as AlphaRule), margin: marginName(margin as Margin) };
}
