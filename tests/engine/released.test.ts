// What each release promised to links, files and programs. The fixtures are its own output.
import { readFileSync } from 'node:fs';
import * as api from 'nhsvm-explorer';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { initSync, open_scene } from '../../generated/wasm-files/nhsvm_wasm_files.js';
import type { Scene } from '../../web/engine';
import { readScene } from '../../web/engine/scene';
import { ORDER, STOPS } from '../../web/lessons/catalogue';
import { readQuery } from '../../web/state/link';
import { calls } from '../fixtures/9826061/api/calls';
import { add_table, add_upload, SceneJob } from './wasm';

const NHSVM = 2;

initSync({ module: readFileSync('generated/wasm-files/nhsvm_wasm_files_bg.wasm') });
for (const name of ['airports', 'animals', 'emoji']) {
  add_table(name, JSON.parse(readFileSync(`generated/tables/${name}.json`, 'utf8')));
}

const bytesOf = (file: string) => readFileSync(`tests/fixtures/${file}`);
const textOf = (file: string) => bytesOf(file).toString();
const linesOf = (file: string) =>
  textOf(file)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function expectProblem(scene: Scene, released: { train_rows: number; objective: number }) {
  const job = new SceneJob();
  job.set_scene(scene, [NHSVM]);
  job.run(Infinity);
  expect(job.dataset().train_rows).toBe(released.train_rows);
  const { primal } = job.snapshot(NHSVM).fit.certificate;
  expect(Math.abs(primal / released.objective - 1)).toBeLessThan(1.01 * scene.settings.tolerance);
}

describe.each(['a09184b', '9826061'])('release %s', (release) => {
  const links = linesOf(`${release}/links.jsonl`);

  test.each(links)('a link to $scene.source.kind poses the same problem', (link) => {
    const scene = readScene(readQuery(link.query));
    expect(scene).toMatchObject(link.scene);
    expectProblem(scene, link);
  });

  test('a program typed against it still compiles', () => {
    const program = ts.createProgram([`tests/fixtures/${release}/api/program.ts`], {
      strict: true,
      noEmit: true,
      types: [],
      skipDefaultLibCheck: true,
      module: ts.ModuleKind.NodeNext,
    });
    const faults = ts.getPreEmitDiagnostics(program);
    expect(faults.map((fault) => ts.flattenDiagnosticMessageText(fault.messageText, '\n'))).toEqual(
      [],
    );
  });
});

describe('what release 9826061 added', () => {
  test.each(linesOf('9826061/scenes.jsonl'))('$file poses the same problem', (saved) => {
    const file = `9826061/${saved.file}`;
    const opened = open_scene({ name: saved.file, bytes: bytesOf(file) });
    const scene = readScene(JSON.parse(opened.scene));
    expect(scene).toMatchObject(JSON.parse(textOf(file)).scene);
    add_upload(scene.source.key, opened.data);
    expectProblem(scene, saved);
  });

  test('each option of the JavaScript API, and a model from the page, give what they did', async () => {
    // Fits within the tolerance differ in their later digits.
    const results = JSON.parse(textOf('9826061/api/results.json'), (_, value) =>
      typeof value === 'number' ? expect.closeTo(value, 2) : value,
    );
    const workbook = bytesOf('9826061/api/pets.xlsx');
    const pageModel = textOf('9826061/tickets.page-model.json');
    expect(await calls(api, { workbook, pageModel })).toMatchObject(results);
  });

  test('each lesson address names the page that it did', () => {
    const nameAt = (address: string) =>
      STOPS.find(({ detail }) => detail === address)?.name ?? null;
    expect(Object.fromEntries(ORDER.map((address) => [address, nameAt(address)]))).toMatchObject(
      JSON.parse(textOf('9826061/lessons.json')),
    );
  });
});
