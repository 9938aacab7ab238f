// What the lessons say of an experiment's results, which they cannot know beforehand.
import type { Difference, Summary } from '../engine';
import { signedPoints } from '../experiments/wording';

/** How far one series leads another on the one-sided tree. */
export function leadIn(
  { differences }: Summary,
  first: string,
  second: string,
): Difference | undefined {
  return differences.find(
    (lead) => lead.condition === 'unbalanced' && lead.first === first && lead.second === second,
  );
}

export function inPoints(share: number | undefined): string {
  return `${share === undefined ? '–' : signedPoints(share)} points`;
}

/** What a run's interval says of the figure in the paper. */
export function againstPaper(lead: Difference | undefined): string {
  if (!lead?.interval || lead.paper === undefined) return 'It takes more repeats to test';
  const [low, high] = lead.interval;
  if (lead.paper < low || lead.paper > high) return 'This run is at odds with';
  return low > 0 ? 'This run agrees with' : 'This run can neither confirm nor rule out';
}

/** Whether a lead stands clear of the noise between repeats. */
export function verdict(lead: Difference | undefined): string {
  if (!lead?.interval) return 'too few repeats to tell';
  const [low, high] = lead.interval;
  return low > 0 ? 'a clear gain' : high < 0 ? 'a clear loss' : 'within the noise';
}
