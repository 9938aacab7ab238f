// What the page calls the models and their settings, and its one line on each.
import type { Option } from '../controls/option';
import type { AlphaRule, Margin, ModelKind, Scene, Snapshot, Status } from '../engine';

export const MODELS: Record<ModelKind, { name: string; idea: string }> = {
  flat: { name: 'Flat SVM', idea: 'Ignores the taxonomy' },
  hsvm: { name: 'HSVM', idea: 'Hierarchical: α is 1 at every node' },
  nhsvm: { name: 'NHSVM', idea: 'Normalized: α adds up to 1 on each path' },
  ssvm: { name: 'SSVM', idea: 'Shared: it learns how each path splits its α' },
};

export function columnName(scene: Scene, column: number): string {
  const { model } = scene.columns[column];
  const twins = scene.columns.filter((other) => other.model === model);
  const number = twins.indexOf(scene.columns[column]) + 1;
  return MODELS[model].name + (twins.length > 1 ? ` ${number}` : '');
}

export const BUDGET_RULES: Option<AlphaRule>[] = [
  { value: 'maxmin', label: 'Max-min', hint: 'Makes the smallest α as large as it can be.' },
  { value: 'directional', label: 'Directional', hint: 'Least Σα², no child below its parent.' },
  { value: 'rho:2', label: 'Power ρ', hint: 'Least sum of α to the power ρ.' },
];

export const RULES: Option<AlphaRule>[] = [
  ...BUDGET_RULES,
  { value: 'leaves', label: 'Leaves only', hint: 'α is 1 on leaves and 0 above them.' },
  { value: 'ones', label: 'All ones', hint: 'α is 1 on every node, however long the path.' },
];

/** The power of a `rho:R` rule. */
export function rhoOf(rule: AlphaRule | undefined): number | undefined {
  return rule?.startsWith('rho:') ? Number(rule.slice('rho:'.length)) : undefined;
}

export function ruleName(rule: AlphaRule): string {
  const rho = rhoOf(rule);
  return rho ? `ρ = ${rho}` : (RULES.find(({ value }) => value === rule)?.label ?? rule);
}

export const MARGINS: Option<Margin>[] = [
  { value: 'zero-one', label: 'Zero-one', hint: 'Every wrong label must lose by 1.' },
  { value: 'hamming', label: 'Hamming', hint: 'The number of nodes that two labels differ in.' },
  { value: 'root-hamming', label: '√Hamming', hint: 'The square root of that number.' },
  { value: 'normalized', label: 'Normalized', hint: 'The square root of the α on those nodes.' },
  { value: 'unit', label: 'Unit', hint: 'Margin 1, on scores divided by that distance.' },
  { value: 'leaf-hamming', label: 'Leaf Hamming', hint: 'The leaves that two labels differ in.' },
];

export function marginName(margin: Margin): string {
  return MARGINS.find(({ value }) => value === margin)?.label ?? margin;
}

/** Changes with the model, the rule or the margin, but not with what a slider moves. */
export function method({ model, rule, margin }: Snapshot): string {
  return [model, rule.split(':')[0], margin].join();
}

export const STATUSES: Record<Status, { name: string; hint: string }> = {
  running: { name: 'Training', hint: 'The solver has not yet reached the gap asked for.' },
  converged: { name: 'Converged', hint: 'The objective is provably this close to its optimum.' },
  pass_limit: { name: 'Pass limit', hint: 'The solver ran out of passes. A larger λ is easier.' },
  stalled: { name: 'Stalled', hint: 'The gap stopped shrinking. A larger λ is easier.' },
  precision_lost: {
    name: 'Precision lost',
    hint: 'Rounding keeps the gap open. Scale the features, or try a larger λ.',
  },
  stopped: { name: 'Stopped', hint: 'Training was stopped before it converged.' },
};

/** The reach of a slider for λ. Tune may choose a value beyond it. */
export const LAMBDA_RANGE = { min: 1e-4, max: 1e2, step: 0.05, logarithmic: true };

export function modelColour(scene: Scene, column: number): string {
  return `var(--model-${scene.columns[column].model})`;
}
