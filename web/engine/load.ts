import init from '../../generated/wasm/nhsvm_wasm.js';
import url from '../../generated/wasm/nhsvm_wasm_bg.wasm?url';
import { compileWasm } from './compile';

/** A module with one function that takes a 128-bit vector: valid only where SIMD is. */
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0);

let loading: Promise<WebAssembly.Module> | undefined;

/**
 * Must resolve before anything else in the engine is used. Rejects with a message for the user.
 * The page's own instance only checks scenes and does other small sums; workers do the training.
 */
export function loadEngine(): Promise<WebAssembly.Module> {
  return (loading ??= load());
}

async function load(): Promise<WebAssembly.Module> {
  const missing = missingFeature();
  if (missing) {
    throw new Error(
      `This browser lacks ${missing}, which the explorer needs. ` +
        'A current Chrome, Edge, Firefox or Safari will run it.',
    );
  }
  const [module] = await Promise.all([compileWasm(url), popovers()]);
  await init({ module_or_path: module });
  return module;
}

async function popovers(): Promise<void> {
  if (!('showPopover' in HTMLElement.prototype)) await import('@oddbird/popover-polyfill');
}

/** The page uses nothing newer than these, which Safari has had since 16.4. */
function missingFeature(): string | undefined {
  if (typeof WebAssembly === 'undefined') return 'WebAssembly';
  if (!WebAssembly.validate(SIMD_PROBE)) return 'WebAssembly SIMD';
  if (typeof Worker === 'undefined') return 'Web Workers';
  if (!('toSorted' in Array.prototype)) return 'the JavaScript of 2023';
  const styles = '(color: color-mix(in srgb, red, red)) and (grid-template-rows: subgrid)';
  if (!CSS.supports(`${styles} and selector(:has(a))`)) return 'the CSS of 2023';
  return undefined;
}
