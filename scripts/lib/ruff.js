// Lints the Python scripts with Ruff's WebAssembly build, so that testing needs no Python.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';
import { fail, root } from './process.js';

const FILES = [
  'scripts/bench/accuracy_peers.py',
  'scripts/bench/liblinear_peer.py',
  'scripts/bench/peer_data.py',
  'tests/reference/solve.py',
];

export function lintPython() {
  const ruff = new Workspace({}, PositionEncoding.Utf16);
  const findings = FILES.flatMap((file) => {
    /** @type {import('@astral-sh/ruff-wasm-nodejs').Diagnostic[]} */
    const found = ruff.check(readFileSync(path.join(root, file), 'utf8'));
    return found.map(({ start_location, message }) => `${file}:${start_location.row} ${message}`);
  });
  if (findings.length > 0) fail(findings.join('\n'));
}
