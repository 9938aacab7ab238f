import { expect, test } from 'vitest';
import { EXAMPLES } from '../../web/upload/examples';
import { train } from '../lessons/train';
import { accept, drop, fileAt } from './importing';

test.each(EXAMPLES)('the example $title reads', async ({ files }) => {
  const given = Object.entries(files).map(([name, text]) => new File([text], name));
  const { importer, arrival } = await drop(...given);
  expect(importer.problem).toBeUndefined();
  expect(importer.left).toEqual([]);
  expect(arrival.upload.bytes.size).toBeGreaterThan(0);
});

test('a file above the limit is refused, with a pointer to the command line', async () => {
  const megabyte = new Blob([new Uint8Array(1_000_000)]);
  const { importer, arrival } = await drop(new File(Array(101).fill(megabyte), 'big.csv'));
  expect(importer.problem.message).toMatch(/above the limit of 100 MB.*nhsvm/);
  expect(arrival).toBeUndefined();
});

test('the first scene format still opens', async () => {
  const { arrival } = await drop(fileAt('tests/fixtures/scene-v1.json'));
  expect(train(await accept(arrival)).graph.names).toContain('Letter');
});
