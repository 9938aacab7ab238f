// The lessons' examples that need no data.
import type { Option } from '../controls/option';
import type { Edges } from './workings';

/** Names for the nodes of the balanced tree of depth 2. */
export const THINGS = {
  All: 'thing',
  A: 'animal',
  AA: 'cat',
  AB: 'dog',
  B: 'vehicle',
  BA: 'car',
  BB: 'bus',
};

export const THING_EDGES: Edges = [
  [THINGS.All, THINGS.A],
  [THINGS.A, THINGS.AA],
  [THINGS.A, THINGS.AB],
  [THINGS.All, THINGS.B],
  [THINGS.B, THINGS.BA],
  [THINGS.B, THINGS.BB],
];

/** The smallest lopsided tree. */
export const SMALL_EDGES: Edges = [
  ['thing', 'bus'],
  ['thing', 'animal'],
  ['animal', 'cat'],
  ['animal', 'dog'],
];

/** By depth, names for the nodes of a one-sided tree. */
export const LADDERS = {
  2: { All: 'thing', A: 'bus', 'B–C': 'animal', B: 'cat', C: 'dog' },
  3: { All: 'thing', A: 'bus', 'B–D': 'animal', B: 'bird', 'C–D': 'mammal', C: 'cat', D: 'dog' },
  4: {
    All: 'thing',
    A: 'bus',
    'B–E': 'living',
    B: 'oak',
    'C–E': 'animal',
    C: 'bird',
    'D–E': 'mammal',
    D: 'cat',
    E: 'dog',
  },
};

/** A row for each of cat, dog, car and bus, in which siblings agree on the first feature. */
export const TO_FACTOR = [
  [3, 1],
  [3, -1],
  [-3, 1],
  [-3, -1],
];

const ONE = [2, 0, 0, 0];
const OTHER = [0, 2, 0, 0];

/** A row for each of cat, dog, car and bus. */
export const MATRICES = {
  full: [ONE, ONE, ONE, ONE],
  siblings: [ONE, ONE, OTHER, OTHER],
  cousins: [ONE, OTHER, ONE, OTHER],
  disjoint: [ONE, OTHER, [0, 0, 2, 0], [0, 0, 0, 2]],
  scaled: [ONE, [1, 0, 0, 0], [-1, 0, 0, 0], [0.5, 0, 0, 0]],
};

export const PATTERNS: Option<keyof typeof MATRICES>[] = [
  { value: 'full', label: 'Full sharing', hint: 'Every class has the same row.' },
  { value: 'siblings', label: 'Siblings alike', hint: 'Cat matches dog, and car matches bus.' },
  { value: 'cousins', label: 'Cousins alike', hint: 'Cat matches car, and dog matches bus.' },
  { value: 'disjoint', label: 'Disjoint features', hint: 'No two classes use the same feature.' },
  { value: 'scaled', label: 'Factor scaling', hint: 'Every row is a multiple of one vector.' },
];

/** Each leaf has two of the three parents, which is the least that a relaxation can exploit. */
export const RING_EDGES: Edges = [
  ['vehicle', 'land'],
  ['vehicle', 'water'],
  ['vehicle', 'air'],
  ['land', 'hovercraft'],
  ['water', 'hovercraft'],
  ['land', 'flying car'],
  ['air', 'flying car'],
  ['water', 'seaplane'],
  ['air', 'seaplane'],
];

export const PARENT_REWARD = -1;
