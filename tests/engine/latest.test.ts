import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { latest } from '../../web/engine/latest';

test('calls made during a call collapse into the newest, even after a failure', async () => {
  const seen = [];
  let release;
  const call = latest(async (value) => {
    seen.push(value);
    if (value === 1) await new Promise((_, reject) => (release = reject));
    return value;
  });
  const first = call(1);
  await Promise.resolve();
  const later = [call(2), call(3)];
  release(new Error('refused'));
  await expect(first).rejects.toThrow('refused');
  expect(await Promise.all(later)).toEqual([3, 3]);
  expect(seen).toEqual([1, 3]);
});

test('neither the arguments nor the result outlive their call', async () => {
  setFlagsFromString('--expose-gc');
  const call = latest(async (frame) => frame);
  const frame = new WeakRef(await call({ regions: [] }));
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect(frame.deref()).toBeUndefined();
  expect(await call('again')).toBe('again');
});
