// The lessons in order. A lesson has one or more pages, and a page has one figure.

interface Lesson {
  claim: string;
  /** Where the paper says it, if it does. */
  source?: string;
  /** Each page's name, by what follows `lessons/` in its address. Links depend on those. */
  pages: Record<string, string>;
}

const LESSONS = [
  {
    claim: 'A class with few examples can borrow from its relatives',
    source: '§1',
    pages: { why: 'Fifty airports' },
  },
  {
    claim: 'HSVM scores a label by summing along its path',
    source: '§4',
    pages: { 'path-sums': 'Scores', 'path-sums/objective': 'The objective' },
  },
  {
    claim: 'Redundant nodes change HSVM’s answer',
    source: '§5, Figure 1',
    pages: { 'redundant-nodes': 'The halved penalty', 'redundant-nodes/2': 'The moved borders' },
  },
  {
    claim: 'Give every path the same budget',
    source: '§5',
    pages: {
      budget: 'Node weights',
      'budget/by-hand': 'By hand',
      'budget/vectors': 'Labels as vectors',
    },
  },
  {
    claim: 'Margins should grow like distances',
    source: '§5 and §5.1',
    pages: {
      margins: 'Margins',
      'margins/objective': 'NHSVM’s objective',
      'margins/2': 'Which fix matters?',
    },
  },
  {
    claim: 'Duplicated nodes can be made harmless',
    source: '§5.2, Theorem 1',
    pages: { invariance: 'A limit, and a shortcut' },
  },
  {
    claim: 'SSVM learns how to split the budget',
    source: '§6 and §7.2',
    pages: { ssvm: 'Algorithm 1', 'ssvm/convex': 'Why it is convex' },
  },
  {
    claim: 'The shared norm charges once for what is shared',
    source: '§6, Theorem 2',
    pages: { 'shared-norm/factors': 'A × V', 'shared-norm': 'Four norms' },
  },
  {
    claim: 'Many parents and many labels each need a relaxation',
    source: '§5 and §7.1',
    pages: { dags: 'Many parents', 'dags/2': 'Many labels' },
  },
  {
    claim: 'Training ends with a proof of how near it came',
    source: '§7',
    pages: { training: 'Two solvers, and the duality gap' },
  },
  {
    claim: 'The synthetic gain comes back, with a catch',
    source: '§8.1',
    pages: { results: 'Table 3, run live' },
  },
  {
    claim: 'On real data, uneven trees gain the most',
    source: '§8.2 and §8.3',
    pages: {
      'real-data': 'Tables 4 and 5',
      'real-data/animals': 'An uneven tree',
      'results/2': 'An even tree',
    },
  },
  {
    claim: 'On your own data, start from the defaults',
    pages: { settings: 'What to expect, and what to choose' },
  },
] as const satisfies Lesson[];

type PagesOf<Each> = Each extends { pages: infer Pages } ? keyof Pages : never;
export type Detail = PagesOf<(typeof LESSONS)[number]>;

export interface Stop {
  lesson: Lesson;
  /** The lesson's, from 1. */
  number: number;
  name: string;
  detail: Detail;
}

export const STOPS: Stop[] = LESSONS.flatMap((lesson: Lesson, index) =>
  Object.entries(lesson.pages).map(([detail, name]) => ({
    lesson,
    number: index + 1,
    name,
    detail: detail as Detail,
  })),
);

/** Each lesson's first page. */
export const OPENINGS = STOPS.filter((stop, index) => stop.lesson !== STOPS[index - 1]?.lesson);

export const RECAP = 'recap';

/** Every page's address in reading order, from the overview to the recap. */
export const ORDER = ['', ...STOPS.map(({ detail }) => detail), RECAP];
