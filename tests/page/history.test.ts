import { expect, test } from 'vitest';
import { begin, record, redo, undo } from '../../web/state/history';

const play = (...changes) =>
  changes.reduce(
    (history, [state, gesture, time]) => record(history, state, gesture, time),
    begin('start'),
  );

test('undo and redo walk the steps, and a new change drops what was undone', () => {
  const history = play(['a', undefined, 0], ['b', undefined, 1]);
  expect(undo(history).present).toBe('a');
  expect(redo(undo(history)).present).toBe('b');
  expect(undo(undo(undo(history))).present).toBe('start');
  expect(redo(record(undo(history), 'c', undefined, 2)).present).toBe('c');
});

test('a slider is one step until it rests', () => {
  expect(play(['a', 'λ', 0], ['b', 'λ', 500], ['c', 'λ', 1000]).past).toEqual(['start']);
  expect(play(['a', 'λ', 0], ['b', 'λ', 5000]).past).toEqual(['start', 'a']);
});

test('a drag is one step however slow, and the next drag is another', () => {
  const [first, second] = [Symbol(), Symbol()];
  expect(play(['a', first, 0], ['b', first, 9000], ['c', second, 9001]).past).toEqual([
    'start',
    'b',
  ]);
});
