// Builds the WebAssembly modules and their JavaScript glue into generated/.
//   NHSVM_WASM=quick      incremental, without link-time optimisation or wasm-opt
//   NHSVM_WASM=keep       use what is in generated/ as it is
//   NHSVM_WASM_TARGET_DIR cargo's folder for this build (default target/wasm)
import { homedir } from 'node:os';
import path from 'node:path';
import { fail, root, run } from './process.js';
import { unlessUnchanged } from './stamp.js';
import { TARGET, wasmToolchain } from './toolchain.js';

export const MODULES = { page: ['wasm', 'wasm-files'], package: ['wasm-api'] };
const LIBRARIES = ['core', 'data', 'figure', 'scene', 'boundary', 'bindgen'];
const FEATURES = [
  'simd',
  'bulk-memory',
  'multivalue',
  'mutable-globals',
  'nontrapping-float-to-int',
  'reference-types',
  'sign-ext',
];

/** @param {keyof typeof MODULES} user */
export async function buildWasm(user) {
  const modules = MODULES[user];
  const mode = process.env.NHSVM_WASM || 'release';
  if (!['release', 'quick', 'keep'].includes(mode)) {
    fail(`NHSVM_WASM is "${mode}"; it can be release, quick or keep.`);
  }
  if (mode === 'keep') return;
  const sources = [...modules, ...LIBRARIES].flatMap((name) => [
    `crate/${name}/Cargo.toml`,
    `crate/${name}/src`,
  ]);
  const step = {
    name: `WebAssembly of the ${user}`,
    inputs: ['Cargo.toml', 'Cargo.lock', 'scripts/lib/wasm.js', ...sources],
    outputs: modules.map((name) => `generated/${name}`),
    variant: mode,
  };
  await unlessUnchanged(step, () => buildModules(modules, mode === 'quick'));
}

/**
 * Builds each crate/NAME into generated/NAME.
 * @param {string[]} names
 * @param {boolean} isQuick
 */
export function buildModules(names, isQuick) {
  const compiled = compile(names, isQuick ? 'wasm-quick' : 'wasm');
  for (const name of names) {
    const stem = `nhsvm_${name.replace('-', '_')}`;
    const folder = `generated/${name}`;
    const module = path.join(compiled, `${stem}.wasm`);
    run('cargo', ['run', '--quiet', '--package', 'nhsvm-bindgen', '--', module, folder]);
    if (!isQuick) optimise(`${folder}/${stem}_bg.wasm`);
  }
}

/**
 * @param {string[]} names
 * @param {string} profile
 * @returns {string} the folder that holds the modules
 */
function compile(names, profile) {
  const { cargo, args, env } = wasmToolchain();
  const folder = path.resolve(root, process.env.NHSVM_WASM_TARGET_DIR || 'target/wasm');
  // Panic messages hold source paths, which should not tell who built the module.
  const flags = ['-Ctarget-feature=+simd128', `--remap-path-prefix=${homedir()}=~`];
  const packages = names.flatMap((name) => ['--package', `nhsvm-${name}`]);
  const build = [
    'build',
    '--lib',
    '--profile',
    profile,
    '--target',
    TARGET,
    '--target-dir',
    folder,
  ];
  run(cargo, [...build, ...packages, ...args], {
    env: { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f') },
  });
  return path.join(folder, TARGET, profile);
}

/** @param {string} file */
function optimise(file) {
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  const program = 'node_modules/binaryen/bin/wasm-opt';
  // Inlining gives a file that compresses less well.
  // By name, the copies of one generic function lie together, where gzip finds what they share.
  const passes = [
    '-O2',
    '--one-caller-inline-max-function-size=0',
    '--reorder-functions-by-name',
    '--strip-debug',
  ];
  run(process.execPath, [program, ...passes, ...features, file, '--output', file]);
}
