// Every link in docs/teaching.md opens what it names.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScene } from '../../web/engine/scene';
import { ORDER } from '../../web/lessons/catalogue';
import { readQuery } from '../../web/state/link';
import { readRoute } from '../../web/state/route';
import { SceneJob } from '../engine/wasm';

const links = [...readFileSync('docs/teaching.md', 'utf8').matchAll(/:4173\/(#[^)]*)\)/g)].map(
  ([, hash]) => hash,
);

test('the plan has its links', () => {
  expect(links.length).toBeGreaterThan(10);
});

test.each(links.filter((hash) => !hash.includes('explore')))('%s is a lesson', (hash) => {
  const { page, detail } = readRoute(hash);
  expect(page).toBe('lessons');
  expect(ORDER).toContain(detail);
});

test.each(links.filter((hash) => hash.includes('explore')))('%s is a scene that trains', (hash) => {
  const { page, query } = readRoute(hash);
  const scene = readScene(readQuery(query));
  expect([page, scene.source.kind]).toEqual(['explore', /source\.kind=(\w+)/.exec(hash)[1]]);
  const [job, columns] = [new SceneJob(), [...scene.columns.keys()]];
  job.set_scene(scene, columns);
  expect(job.run(Infinity)).toBe(true);
  expect(columns.flatMap((column) => job.snapshot(column).error ?? [])).toEqual([]);
});
