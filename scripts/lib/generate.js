// What the page imports but is not committed.
import { installNodePackages } from './install.js';
import { buildWasm } from './wasm.js';

export async function generate() {
  installNodePackages();
  await buildWasm('page');
  // Imported late because it needs the packages that were just installed.
  const { buildTables } = await import('./tables.js');
  await buildTables();
}
