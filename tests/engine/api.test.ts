import { readFileSync } from 'node:fs';
import { loadModel, nodeWeights, readData, readTaxonomy, train } from 'nhsvm-explorer';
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
  [{ labels: ['cat', 'cat', 'cat'] }, /only one class, "cat"/],
  [{ lamda: 1 }, /no option "lamda".*lambda/],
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

test('rows of every shape give one model and one prediction', async () => {
  const model = await train({ ...pets, columns: ['kg', 'legs'] });
  const shapes = [
    pets.rows.map((row) => Float64Array.from(row)),
    pets.rows.map(([kg, legs]) => ({ legs, name: 'unused', kg })),
    pets.rows.map((row) => row.map((value) => ` ${value}`)),
    { legs: Uint8Array.of(0, 4, 4), kg: [0.1, '4', 25] },
    Float64Array.from(pets.rows.flat()),
  ];
  for (const rows of shapes) {
    expect((await train({ ...pets, rows, columns: ['kg', 'legs'] })).save()).toBe(model.save());
    expect(model.scores(rows)).toEqual(model.scores(pets.rows));
  }
  expect(() => model.predict([{ kg: 1 }])).toThrow(/no column "legs"/);
  expect(model.predict([])).toEqual([]);
});

test("a leaf's score is the sum of its path's weights times the features", async () => {
  const model = await train({ ...pets, raw: true });
  expect(model.features()).toEqual(['x1', 'x2']);
  const score = (node) => 3 * model.weights(node)[0] + 2 * model.weights(node)[1];
  const [scores] = model.scores([[3, 2]]);
  expect(scores[model.leaves.indexOf('dog')]).toBeCloseTo(score('pet') + score('dog'), 5);
  expect(model.predict([[3, 2]])).toEqual([[model.leaves[scores.indexOf(Math.max(...scores))]]]);
  expect(() => model.weights('eel')).toThrow(/no node "eel"/);
});

test('tuning starts from a given λ, and three rows are no reason to leave it', async () => {
  expect((await train({ ...pets, tune: true })).settings.lambda).toBe(pets.lambda);
});

test('a file is read, tuned on with progress, and predicted', async () => {
  const file = readFileSync('web/upload/examples/fruit.csv');
  const data = await readData(file, { test_fraction: 0.25 });
  expect(data).toMatchObject({ rows: 112, notes: ['Joined 3 top nodes under one root.'] });
  const seen = [];
  const model = await train({ data, tune: true, onProgress: (progress) => seen.push(progress) });
  expect(seen.at(-1)).toEqual({ share: 1, gap: model.gap });
  expect(model.tuning.curves.flatMap(({ points }) => points)).toContainEqual(
    expect.objectContaining({ lambda: model.settings.lambda }),
  );
  expect([model.test.rows, model.tuning.at_edge]).toEqual([28, false]);
  const { predictions, test } = model.predictFile(file.toString());
  expect([predictions.length, test.rows]).toEqual([112, 112]);
  await expect(train({ data, raw: true })).rejects.toThrow(/no option "raw"/);
});

const TWO_LABELS = 'x,colour,shape\n1.5,red,ball\n2.5,red,cube\n3.5,blue,ball\n4.5,blue,cube\n';

test("a reader's question names the options that answer it", async () => {
  await expect(readData(TWO_LABELS)).rejects.toThrow(/\{ label: "shape" \}/);
  expect((await readData(TWO_LABELS, { label: 'shape' })).rows).toBe(4);
});

test('names, mapped columns, flags and kept columns pass through', async () => {
  const data = await readData('text,label\nblade teeth,saw\nbit chuck,drill\n', {
    taxonomy:
      '@prefix s: <http://www.w3.org/2004/02/skos/core#> .\n[] a s:Collection . <t> s:narrower <1>, <2> .',
    names: '1,saw\n2,drill\n',
  });
  const model = await train({ data });
  const rows = 'id,body\n7,blade\n8,\n';
  expect(() => model.predictFile(rows)).toThrow('{ column: "text=body" }');
  const { predictions, flags, kept } = model.predictFile(rows, { column: 'text=body', keep: 'id' });
  expect([predictions[0], flags, kept]).toEqual([
    ['1'],
    [undefined, 'blank'],
    [{ name: 'id', cells: ['7', '8'] }],
  ]);
});

test('a taxonomy file gives edges that train', async () => {
  const edges = await readTaxonomy('(fish,(cat,dog)pet)animal;');
  const { leaves } = await train({
    ...pets,
    taxonomy: edges,
    labels: edges
      .filter(([, child]) => !edges.some(([parent]) => parent === child))
      .map(([, leaf]) => leaf),
  });
  expect(leaves.map((id) => id.split(' > ').at(-1))).toEqual(['fish', 'cat', 'dog']);
});

test('an error has a kind to match on', async () => {
  await expect(train({ ...pets, lambda: -1 })).rejects.toMatchObject({ kind: 'setting' });
  await expect(loadModel('{"format":"nhsvm-model","version":99}')).rejects.toMatchObject({
    kind: 'newer',
  });
  await expect(readData(TWO_LABELS)).rejects.toMatchObject({
    kind: 'question',
  });
});

test('a large sparse model is saved rounded, or exactly if that is asked for', async () => {
  const labels = Array.from({ length: 400 }, (_, row) => `k${row % 100}`);
  const words = (row) =>
    Array.from({ length: 40 }, (_, word) => `w${(row * 37 + word * word * 101) % 6007}`);
  const rows = labels.map((_, row) => [words(row).join(' ')]);
  const model = await train({
    taxonomy: labels.slice(0, 100).map((leaf) => ['all', leaf]),
    rows,
    labels,
  });
  const scoresAfter = async (options) =>
    (await loadModel(model.save(options))).scores(rows.slice(0, 3));
  expect(await scoresAfter({ exact: true })).toEqual(model.scores(rows.slice(0, 3)));
  expect(await scoresAfter()).not.toEqual(model.scores(rows.slice(0, 3)));
});
