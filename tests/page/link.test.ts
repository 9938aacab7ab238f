import { expect, test } from 'vitest';
import { readQuery, writeQuery } from '../../web/state/link';
import { readRoute, writeRoute } from '../../web/state/route';

const added = Array.from({ length: 200 }, (_, index) => ({
  x: index / 97,
  y: 5 - index,
  leaves: ['A'],
}));
const scene = {
  version: 1,
  source: { kind: 'chain', length: 3 },
  settings: { lambda: 1e-8, alpha: 'rho:1.5', merge_duplicates: true },
  edits: [{ op: 'rename', node: '+0', name: 'R&D = 100% "çà" #1 🐸' }],
  points: { added },
  view: { tab: 'true' },
};

test('a scene survives the round trip, through a real address', () => {
  const { hash } = new URL(writeRoute({ query: writeQuery(scene) }), 'http://localhost/');
  expect(readQuery(readRoute(hash).query)).toEqual(scene);
});

test('a simple link can be read by eye, and a long list is compressed', () => {
  expect(writeQuery({ source: scene.source, seed: 7 })).toBe(
    'source.kind=chain&source.length=3&seed=7&v=1',
  );
  expect(writeQuery({ added }).length).toBeLessThan(JSON.stringify(added).length / 2);
});

test('a link that is cut anywhere says so', () => {
  const query = writeQuery(scene);
  for (let length = 0; length < query.length; length += 7) {
    expect(() => readQuery(query.slice(0, length))).toThrow(/cut short/);
  }
});

test('a changed character in a compressed list is noticed', () => {
  const query = writeQuery({ added });
  for (let at = 20; at < query.length - 10; at += 31) {
    const damaged = query.slice(0, at) + (query[at] === 'A' ? 'B' : 'A') + query.slice(at + 1);
    expect(() => readQuery(damaged)).toThrow(/“added” part cannot be read/);
  }
});

test('a newer version and a key that is no setting are refused', () => {
  expect(() => readQuery('seed=1&v=2')).toThrow(/newer version/);
  expect(() => readQuery('__proto__.seed=1&v=1')).toThrow(/not a setting/);
});

test('routes name a mode, a page and a detail', () => {
  const route = { mode: 'present', page: 'lessons', detail: 'paths', query: 'a=1' };
  expect(writeRoute(route)).toBe('#/present/lessons/paths?a=1');
  expect(readRoute(writeRoute(route))).toEqual(route);
  expect(readRoute('')).toEqual({ mode: 'normal', page: 'explore', detail: '', query: '' });
  expect(readRoute('#/explode')).toBeUndefined();
});
