import { loadModel, nodeWeights, train } from 'nhsvm-explorer';
import { expect, test } from 'vitest';

const taxonomy = [
  ['animal', 'fish'],
  ['animal', 'pet'],
  ['pet', 'cat'],
  ['pet', 'dog'],
];
const pets = {
  taxonomy,
  rows: [
    [0.1, 0],
    [4, 4],
    [25, 4],
  ],
  labels: ['fish', 'cat', 'dog'],
  lambda: 0.01,
};

test('a trained model predicts, and so does its saved file', async () => {
  const model = await train(pets);
  expect(model).toMatchObject({ status: 'converged', columns: ['x1', 'x2'] });
  expect(model.gap).toBeLessThanOrEqual(1e-3);
  const rows = [
    [30, 4],
    [0.2, 0],
    [3, 4],
    [40, null],
  ];
  expect(model.predict(rows)).toEqual([['dog'], ['fish'], ['cat'], ['dog']]);
  const loaded = await loadModel(model.save());
  expect(loaded.predict(rows)).toEqual(model.predict(rows));
  expect(loaded.nodes).toEqual(model.nodes);
});

test('text and label sets train', async () => {
  const rows = [['it swims'], ['it purrs'], ['it barks'], ['it purrs and barks']];
  const model = await train({ ...pets, rows, labels: ['fish', 'cat', 'dog', ['cat', 'dog']] });
  expect(model.predict([['It SWIMS!'], ['It purrs, and barks.']])).toEqual([
    ['fish'],
    ['cat', 'dog'],
  ]);
});

test('weights need no data, and leave out a root that was not declared', async () => {
  expect(
    await nodeWeights(
      [
        ['a', 'a1'],
        ['b', 'b1'],
      ],
      { alpha: 'rho:2' },
    ),
  ).toEqual(['a', 'a1', 'b', 'b1'].map((id) => ({ id, alpha: expect.closeTo(0.5) })));
});

test.each([
  [{ labels: ['fish', 'cat', 'pet'] }, /"pet" is not a leaf/],
  [{ labels: ['fish', 'cat'] }, /rows|labels/],
  [{ labels: undefined }, /labels must be an array/],
  [{ rows: [1, 2, 3] }, /array of arrays/],
  [{ rows: [[1], [2, 3], [4]] }, /Row 2 has 2 values/],
  [{ rows: [[1], ['two'], [3]] }, /mixes numbers and text/],
  [{ rows: [[1], [Infinity], [3]] }, /inf/i],
  [{ rows: [], labels: [] }, /no rows/],
  [{ lambda: NaN }, /λ must be/],
  [{ model: 'forest' }, /forest/],
  [{ alpha: 'rho:1' }, /ρ must be/],
  [{ taxonomy: [...taxonomy, ['cat', 'animal']] }, /cycle: animal > pet > cat > animal/],
])('%o is refused with its cause', async (change, cause) => {
  await expect(train({ ...pets, ...change })).rejects.toThrow(cause);
});

test('a bad row or file is refused with its cause', async () => {
  const model = await train(pets);
  expect(() => model.predict([[1]])).toThrow(/needs 2 values/);
  await expect(loadModel('{"a": 1}')).rejects.toThrow(/model file/);
});

test('training can be cancelled', async () => {
  await expect(train({ ...pets, signal: AbortSignal.abort() })).rejects.toThrow(/abort/i);
});
