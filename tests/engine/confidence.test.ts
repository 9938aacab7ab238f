import { readFileSync } from 'node:fs';
import { loadModel, readData, train } from 'nhsvm-explorer';
import { expect, test } from 'vitest';

const requests = readFileSync('web/upload/examples/requests.csv');
const rows = [['please refund my order'], ['zzqx']];

test('a calibrated model answers, and so does its saved file', async () => {
  const trained = await train({
    data: await readData(requests),
    calibrate: true,
    text_features: 'ngrams',
  });
  expect(trained.feature_settings).toMatchObject({ text_features: 'ngrams', kernel: 'linear' });
  const model = await loadModel(trained.save());
  const [sure, unknown] = model.answer(rows, { top: 2, min_accuracy: 0.9 });
  expect([sure, unknown]).toEqual(trained.answer(rows, { top: 2, min_accuracy: 0.9 }));
  expect(sure).toMatchObject({ leaves: ['Billing > Refund'], answer: 'Billing > Refund' });
  expect(sure.top).toHaveLength(2);
  expect(unknown).toEqual({ leaves: [], confidence: 0, top: [] });

  const [probabilities] = model.probabilities(rows);
  const of = (id) => probabilities[model.nodes.findIndex((node) => node.id === id)];
  expect(of('Billing > Refund')).toBe(sure.confidence);
  expect(model.leaves.reduce((sum, leaf) => sum + of(leaf), 0)).toBeCloseTo(1, 9);
  const { answers, coverage } = model.predictFile(`text\n${rows.join('\n')}\n`, {
    top: 2,
    min_accuracy: 0.9,
  });
  expect(answers).toEqual([sure, unknown]);
  expect(coverage).toMatchObject({ leaf: 0.5, unanswered: 0.5 });
  expect(() => model.answer(rows, { minAccuracy: 0.9 })).toThrow('no option "minAccuracy"');
});

test('a model without calibration says how to get it', async () => {
  const model = await train({ data: await readData(requests) });
  expect(model.calibrated).toBe(false);
  expect(model.knows([...rows, [null]])).toEqual([true, false, false]);
  expect(() => model.answer(rows)).toThrow('calibrate');
});

test('tuning says what it tried, and ends on all rows', async () => {
  const data = await readData(requests, { test_fraction: 0.25 });
  const model = await train({ data, tune: true });
  expect(model.tuning.feature_trials).toHaveLength(2);
  expect([model.calibrated, model.test.rows]).toEqual([true, 10]);
  const whole = await train({ data: await readData(requests), ...model.feature_settings });
  expect(model.features()).toEqual(whole.features());
});

test('a taxonomy classifies by its names, with no rows', async () => {
  const taxonomy = [
    ['all', 'refund'],
    ['all', 'lost parcel'],
  ];
  const model = await train({ taxonomy, rows: [], labels: [], class_names: true });
  expect(model.predict([{ text: 'my parcel is gone' }])).toEqual([['lost parcel']]);
});
