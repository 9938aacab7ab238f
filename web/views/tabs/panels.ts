// The tabs that the first picture does not need, which load together on first use.
export { default as ConfusionTab } from './ConfusionTab.svelte';
export { default as ConvergenceTab } from './ConvergenceTab.svelte';
export { default as LambdaTab } from './LambdaTab.svelte';
export { default as MetricsTab } from './MetricsTab.svelte';
export { default as NormsTab } from './NormsTab.svelte';
export { default as PointTab } from './PointTab.svelte';
export { default as RegionsTab } from './RegionsTab.svelte';
