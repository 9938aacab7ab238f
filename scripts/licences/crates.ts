// The notices of the Rust code in WebAssembly modules. Cargo names the crates, and their own files
// are copied: tools that match those against templates drop the copyright lines of some.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { TARGET } from '../lib/toolchain.js';
import { keptText, type Notice } from './notice.ts';

interface Crate {
  name: string;
  version: string;
  /** Null for a crate of this workspace. */
  source: string | null;
  license: string | null;
  authors: string[];
  manifest_path: string;
}

const NOTICE_FILE = /^(licen[cs]e|unlicense|copying|copyright|notice)/i;

const cargo = (...args: string[]): string =>
  execFileSync('cargo', ['--quiet', ...args], { encoding: 'utf8', maxBuffer: 1 << 26 });

/** Of all that is linked into each crate/NAME, the standard library included. */
export function crateNotices(modules: string[]): Notice[] {
  const roots = modules.flatMap((name) => ['--package', `nhsvm-${name}`]);
  const edges = ['--target', TARGET, '--edges', 'normal,no-proc-macro'];
  const linked = new Set(cargo('tree', ...roots, ...edges, '--prefix=none').match(/^\S+ v\S+/gm));
  const metadata = cargo('metadata', '--format-version=1', '--filter-platform', TARGET);
  const crates: Crate[] = JSON.parse(metadata).packages;
  return [
    {
      title: 'The Rust standard library (MIT OR Apache-2.0, and Unicode-3.0 for its tables)',
      texts: ['rust.txt', 'apache-2.0.txt', 'unicode.txt'].map(keptText),
    },
    ...crates
      .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
      .map(noticeOf),
  ];
}

function noticeOf({ name, version, license, authors, manifest_path }: Crate): Notice {
  const folder = path.dirname(manifest_path);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), 'utf8'));
  // Some crates only name this licence, whose text is the same for all.
  if (license?.includes('Apache-2.0') && !texts.some((text) => /TERMS AND CONDITIONS/.test(text))) {
    texts.push(keptText('apache-2.0.txt'));
  }
  const by = authors.map((author) => author.replace(/ *<.*/, '')).join(', ');
  return { title: `${name} ${version} (${license})${by && `, by ${by}`}`, texts };
}
