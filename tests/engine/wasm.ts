// Importing this starts the WebAssembly that the page uses.
import { readFileSync } from 'node:fs';
import { initSync } from '../../generated/wasm/nhsvm_wasm.js';

initSync({ module: readFileSync('generated/wasm/nhsvm_wasm_bg.wasm') });

export * from '../../generated/wasm/nhsvm_wasm.js';
