import { expect, test } from 'vitest';
import { Room, shorten } from '../../web/views/labels';
import { Projection } from '../../web/views/map/projection';
import { crowding, labelRegions } from '../../web/views/map/regionLabels';

const measureAt = (size) => (text) => 0.5 * size * text.length;
const strip = (name, left, right) => ({
  key: name,
  name,
  corners: [
    [left, 0],
    [right, 0],
    [right, 100],
    [left, 100],
  ],
  anchor: [(left + right) / 2, 50],
});

test('a region is named inside itself, in smaller type or not at all where it is narrow', () => {
  const regions = [strip('Maple', 0, 100), strip('Birch', 100, 128), strip('Rowan', 128, 130)];
  const labels = labelRegions(regions, new Room(400, 100), measureAt, () => 0);
  expect(labels.map(({ text, size }) => [text, size])).toEqual([
    ['Maple', 13],
    ['Birch', 9],
  ]);
  expect(labels[1].box.x).toBeGreaterThanOrEqual(100);
  expect(labels[1].box.x + labels[1].box.width).toBeLessThanOrEqual(128);
});

test('a name steps aside from the points at its anchor', () => {
  const pointsUnder = crowding([48, 50, 52], [50, 49, 51]);
  const [{ box }] = labelRegions(
    [strip('Maple', 0, 100)],
    new Room(100, 100),
    measureAt,
    pointsUnder,
  );
  expect(Math.abs(box.y + box.height / 2 - 50)).toBeGreaterThan(box.height / 2);
});

test('a name is shortened between characters, never inside one', () => {
  expect(shorten('🐸🐸🐸🐸🐸🐸', 4, (text) => [...text].length)).toBe('🐸🐸🐸…');
  expect(shorten('Hylidae', 2, (text) => text.length)).toBe('');
});

test('a projection flips y, inverts itself and holds the pointer within the bounds', () => {
  const projection = new Projection({ x_min: -2, x_max: 2, y_min: 10, y_max: 20 }, 200, 100);
  expect([projection.x(1), projection.y(20)]).toEqual([150, 0]);
  expect(projection.spot(150, 25)).toEqual({ x: 1, y: 17.5 });
  expect(projection.spot(-30, 400)).toEqual({ x: -2, y: 10 });
});
