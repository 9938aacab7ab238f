import init from '../../generated/wasm/nhsvm_wasm.js';
import starterUrl from '../../generated/wasm/starter.wasm?url';
import url from '../../generated/wasm/nhsvm_wasm_bg.wasm?url';
import { compileWasm } from './compile';

/** A module with one function that takes a 128-bit vector: valid only where SIMD is. */
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0);

/** The single file holds the whole module anyway. */
const STARTER = import.meta.env.MODE === 'single-file' ? undefined : starterUrl;

let first: Promise<WebAssembly.Module> | undefined;
let whole: Promise<WebAssembly.Module> | undefined;
/** Whether workers start with the starter. */
let isStarting = false;

/**
 * Must resolve before anything else in the engine is used. Rejects with a message for the user.
 * The page's own instance only checks scenes and does other small sums; workers do the training.
 * A visit that `opensPlainly` begins with the starter module, which can train only the opening scene.
 */
export function loadEngine(opensPlainly: boolean): Promise<WebAssembly.Module> {
  return (first ??= load(opensPlainly ? STARTER : undefined));
}

/** What a new worker is to run. */
export function workerModule(): { module: Promise<WebAssembly.Module>; isStarter: boolean } {
  return { module: (isStarting && first) || loadWhole(), isStarter: isStarting };
}

/** From now on workers get the whole module, unless it cannot be fetched. */
export function outgrowStarter(): Promise<unknown> {
  const wasStarting = isStarting;
  isStarting = false;
  return loadWhole().catch((error: unknown) => {
    isStarting ||= wasStarting;
    throw error;
  });
}

function loadWhole(): Promise<WebAssembly.Module> {
  return (whole ??= compileWasm(url).catch((error: unknown) => {
    whole = undefined;
    throw error;
  }));
}

async function load(starter: string | undefined): Promise<WebAssembly.Module> {
  const missing = missingFeature();
  if (missing) {
    throw new Error(
      `This browser lacks ${missing}, which the explorer needs. ` +
        'A current Chrome, Edge, Firefox or Safari will run it.',
    );
  }
  isStarting = starter !== undefined;
  // The rest is fetched as soon as the visitor stirs, so that it is there when it is needed.
  const prefetch = (): void => void loadWhole().catch(() => undefined);
  for (const event of ['pointerdown', 'keydown', 'dragenter'])
    addEventListener(event, prefetch, { once: true, capture: true });
  const [module] = await Promise.all([starter ? compileWasm(starter) : loadWhole(), popovers()]);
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
