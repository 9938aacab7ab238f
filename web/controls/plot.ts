// Naming the marks in use lets the bundler leave the rest of the library out.
export { areaY, dot, line, plot, ruleY } from '@observablehq/plot';
