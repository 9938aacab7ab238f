// Naming the marks in use lets the bundler leave the rest of the library out.
export { areaY, barX, cell, dot, line, plot, ruleX, ruleY, text } from '@observablehq/plot';
