// The lessons in order. A lesson has one or two pages, and a page has one figure.
import type { Component } from 'svelte';
import Airports from './pages/Airports.svelte';
import Budgets from './pages/Budgets.svelte';
import HalvedPenalty from './pages/HalvedPenalty.svelte';
import Invariance from './pages/Invariance.svelte';
import LabelSets from './pages/LabelSets.svelte';
import LearnedBudget from './pages/LearnedBudget.svelte';
import ManyParents from './pages/ManyParents.svelte';
import MarginGrid from './pages/MarginGrid.svelte';
import Margins from './pages/Margins.svelte';
import MovedBorders from './pages/MovedBorders.svelte';
import PathSums from './pages/PathSums.svelte';
import SharedNorm from './pages/SharedNorm.svelte';
import TableThree from './pages/TableThree.svelte';

interface Lesson {
  /** Its name in the address, which links depend on. */
  slug: string;
  claim: string;
  /** Where the paper says it. */
  source: string;
  parts: { name: string; content: Component }[];
}

export const LESSONS: Lesson[] = [
  {
    slug: 'path-sums',
    claim: 'A label’s score is a sum along its path',
    source: '§4',
    parts: [{ name: 'Scores from a tree', content: PathSums }],
  },
  {
    slug: 'redundant-nodes',
    claim: 'Redundant nodes change HSVM’s answer',
    source: '§5, Figure 1',
    parts: [
      { name: 'The halved penalty', content: HalvedPenalty },
      { name: 'The moved borders', content: MovedBorders },
    ],
  },
  {
    slug: 'budget',
    claim: 'Give every path the same budget',
    source: '§5',
    parts: [{ name: 'Node weights α', content: Budgets }],
  },
  {
    slug: 'margins',
    claim: 'Margins should grow like distances',
    source: '§5 and §5.1',
    parts: [
      { name: 'Four margins', content: Margins },
      { name: 'Which fix does the work?', content: MarginGrid },
    ],
  },
  {
    slug: 'invariance',
    claim: 'The tree’s shape stops mattering once duplicates merge',
    source: '§5.2, Theorem 1',
    parts: [{ name: 'A limit, and a shortcut', content: Invariance }],
  },
  {
    slug: 'ssvm',
    claim: 'SSVM learns the budget',
    source: '§6 and §7.2, Algorithm 1',
    parts: [{ name: 'Up the tree and down again', content: LearnedBudget }],
  },
  {
    slug: 'shared-norm',
    claim: 'Sharing is what the shared norm rewards',
    source: '§6, Table 1',
    parts: [{ name: 'Four norms of one matrix', content: SharedNorm }],
  },
  {
    slug: 'dags',
    claim: 'Many parents and many labels each need a relaxation',
    source: '§5 and §7.1',
    parts: [
      { name: 'Many parents', content: ManyParents },
      { name: 'Many labels', content: LabelSets },
    ],
  },
  {
    slug: 'results',
    claim: 'It helps on a lopsided tree, but not everywhere',
    source: '§8.1, Table 3',
    parts: [
      { name: 'Table 3, run live', content: TableThree },
      { name: 'Real airports', content: Airports },
    ],
  },
];

export interface Stop {
  lesson: Lesson;
  /** The lesson's, from 1. */
  number: number;
  name: string;
  content: Component;
  /** What follows `lessons/` in its address. */
  detail: string;
}

export const STOPS: Stop[] = LESSONS.flatMap((lesson, index) =>
  lesson.parts.map((part, rank) => ({
    ...part,
    lesson,
    number: index + 1,
    detail: rank === 0 ? lesson.slug : `${lesson.slug}/${rank + 1}`,
  })),
);

export const RECAP = 'recap';

/** Every page's address in reading order, from the overview to the recap. */
export const ORDER = ['', ...STOPS.map(({ detail }) => detail), RECAP];
