// What the lessons quote from more runs than a page can make while it is read.
import { points } from '../experiments/wording';

/** A difference of test accuracies in points: its mean, and its 95% interval. */
export type Finding = readonly [mean: number, low: number, high: number];

export const SEEDS = 20;

/** On the lessons' own scenes with seeds 1 to `SEEDS`. The tests of the claims measure each again. */
export const OVER_SEEDS = {
  fewAirports: [4.7, 3.6, 5.8],
  manyAirports: [1.5, 1.2, 1.7],
  chainAtSharedLambda: [-2.9, -3.8, -2],
  chainAtWeakLambda: [-1.1, -1.9, -0.3],
  nearTheLimit: [-8.3, -10.8, -5.9],
  animalsNormalized: [2.9, 2.4, 3.3],
  animalsAtRhoTwo: [-10, -10.6, -9.5],
} satisfies Record<string, Finding>;

/** From docs/results.md, which a test holds them to. All are at the paper's size, and tuned. */
export const UNBALANCED = {
  normalizing: [4.97, 4.57, 5.38],
  normalizingWithIntercept: [1.94, 1.33, 2.55],
  learning: [-1.59, -1.83, -1.35],
} satisfies Record<string, Finding>;

interface Accuracies {
  name: string;
  about: string;
  /** Of the flat SVM, HSVM, NHSVM and SSVM, in percent. */
  accuracies: (number | undefined)[];
}

/** The paper's Tables 4 and 5. */
export const PUBLISHED: Accuracies[] = [
  { name: 'IPC', about: 'patents, 451 classes', accuracies: [51.6, 50.4, 52.2, 52.6] },
  { name: 'DMOZ', about: 'web pages, 12,294 classes', accuracies: [44.2, 45, 45.5, 45.5] },
  { name: 'WIKI d5', about: 'articles, DAG, label sets', accuracies: [57, 58, 60, undefined] },
  { name: 'ImageNet', about: 'images, DAG', accuracies: [7.6, 7.3, 8, undefined] },
  {
    name: 'WIKI',
    about: 'Table 5, 36,504 classes',
    accuracies: [undefined, 41.2, 43.8, undefined],
  },
];

/** From docs/results.md, which a test holds them to. */
export const MEASURED: Accuracies[] = [
  { name: 'wikivitals', about: 'articles, uneven tree', accuracies: [41.2, 38.8, 43.4, 42.9] },
  { name: 'animals', about: 'definitions, uneven tree', accuracies: [77, 76, 78, 77.6] },
  { name: 'lshtc', about: 'a small part of DMOZ', accuracies: [43.4, 45.1, 45.2, 45.3] },
  { name: 'clinc150', about: 'short requests', accuracies: [91, 91.7, 91.8, 91.4] },
  { name: 'imclef07a', about: 'X-ray images', accuracies: [80.3, 80.8, 81.4, 80.3] },
  { name: 'enron', about: 'e-mails, label sets', accuracies: [36.7, 37.1, 36.9, 37] },
];

/** Its size alone: the sentence says which way it goes. */
export function quoted(finding: Finding): string {
  const [mean, ...ends] = finding.map((value) => (Math.sign(finding[0]) * value) / 100);
  const [low, high] = ends.sort((a, b) => a - b).map((end) => points(end));
  return `${points(mean)} points (95% interval ${low} to ${high})`;
}
