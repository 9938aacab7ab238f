// Nothing ships without its notice.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeNotices } from '../../scripts/licences/notice';
import { licences } from '../../scripts/vite/licences';

const ENTRIES = {
  'an import': "import { sound } from 'owl'; sound();",
  'an import on demand': "import('owl').then(({ sound }) => sound());",
  'a worker': "import Owl from './worker.js?worker&inline'; new Owl();",
};

/** Builds a project that uses a made-up package, and resolves to its notices. */
async function noticesOf(entry: string, packageFiles: Record<string, string> = {}) {
  const root = mkdtempSync(path.join(tmpdir(), 'nhsvm-licences-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const owl = path.join(root, 'node_modules/owl');
  mkdirSync(owl, { recursive: true });
  const write = (folder: string, files: Record<string, string>) =>
    Object.entries(files).forEach(([name, text]) => writeFileSync(path.join(folder, name), text));
  write(root, {
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': entry,
    'font.css': "@font-face { font-family: Owl; src: url('owl/owl.woff2') }",
    'worker.js': ENTRIES['an import'],
  });
  write(owl, {
    'package.json': '{ "name": "owl", "version": "1.0.0", "license": "MIT", "type": "module" }',
    'index.js': 'export const sound = () => console.log(Date.now());',
    ...packageFiles,
  });
  const plugins = licences(() => []);
  await build({ root, plugins, logLevel: 'silent', build: { assetsInlineLimit: 0 } });
  return readFileSync(path.join(root, 'dist/licences.txt'), 'utf8');
}

describe.each(Object.entries(ENTRIES))('a package that is bundled through %s', (_, entry) => {
  test('brings its licence and its notice file', async () => {
    const text = await noticesOf(entry, { LICENSE: 'Copyright Owl', NOTICE: 'Made at night' });
    expect(text).toMatch(/owl 1\.0\.0 \(MIT\)\n=+\n\nCopyright Owl/);
    expect(text).toContain('Made at night');
  });

  test('fails the build if it has no licence text', async () => {
    await expect(noticesOf(entry)).rejects.toThrow('No licence text was found for owl 1.0.0');
  });
});

test.each([
  ['owl.css', "import 'owl/owl.css';"],
  ['owl.woff2', "import './font.css';"],
])('%s, from a package that is not listed, fails the build', async (file, entry) => {
  await expect(noticesOf(entry, { [file]: 'a { color: red }' })).rejects.toThrow(
    new RegExp(`No licence text was found for .*${file}`),
  );
});

test('a text that works share stands once, under them all', () => {
  const text = writeNotices([
    { title: 'owl', texts: ['Free to\nuse'] },
    { title: 'lark', texts: ['Free to use\n'] },
  ]);
  expect(text).toMatch(/\nowl\nlark\n=+\n\nFree to\nuse\n$/);
});

const OF_RUST = [/^encoding_rs \d/m, /WHATWG/, /^clarabel \d/m, /The Rust Project/, /UNICODE LIC/];
const OF_PAGE = [
  ...[
    'svelte',
    'katex',
    '@lucide/svelte',
    'idb-keyval',
    'comlink',
    '@oddbird/popover-polyfill',
  ].map((name) => new RegExp(`^${name} \\d`, 'm')),
  /^plotters \d/m,
  /WordNet 3\.1 Copyright 2011/,
  /The Inter Project Authors/,
  /Design Science/,
];

test.each([
  ['dist/site/licences.txt', [...OF_RUST, ...OF_PAGE]],
  ['dist/site/nhsvm-explorer.html', [...OF_RUST, ...OF_PAGE]],
  ['dist/api/licences.txt', OF_RUST],
])('%s holds the notices of what was built', (file, marks) => {
  const text = readFileSync(file, 'utf8');
  expect(marks.filter((mark) => !mark.test(text))).toEqual([]);
});

test('what a bundled package depends on is listed too, as it may hold a copy', () => {
  const text = readFileSync('dist/site/licences.txt', 'utf8');
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const listed = [...text.matchAll(/^(\S+) \d\S* \(/gm)].map(([, name]) => name);
  // Svelte's dependencies serve its compiler, and KaTeX's its command. `d3` only gathers others.
  const needed = listed
    .filter((name) => name !== 'svelte' && name !== 'katex')
    .flatMap((name) => Object.keys(packages[`node_modules/${name}`]?.dependencies ?? {}));
  expect(needed).toContain('internmap');
  expect(needed.filter((name) => name !== 'd3' && !listed.includes(name))).toEqual([]);
});
