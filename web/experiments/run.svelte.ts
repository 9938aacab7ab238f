import type { Size, Study, StudySettings, Summary, SummaryCell, Trial } from '../engine';
import { planStudy, runStudy } from '../engine/study';
import { reason } from '../state/messages.svelte';

const NOTHING: Summary = { cells: [], differences: [] };

/** One study: its settings, its progress and its results so far. */
export class StudyRun {
  readonly study: Study;
  size = $state<Size>('quick');
  repeats = $state(3);
  seed = $state(0);
  intercept = $state(false);

  state = $state<'idle' | 'running' | 'cancelled' | 'done'>('idle');
  progress = $state(0);
  secondsLeft = $state<number>();
  failure = $state<string>();
  summary = $state.raw(NOTHING);
  /** Whether the summary's rows had an intercept. */
  hadIntercept = $state(false);
  /** What the summary was run with, which the controls may since have left. */
  #started = $state.raw<StudySettings>();
  #controller: AbortController | undefined;

  constructor(study: Study) {
    this.study = study;
  }

  get settings(): StudySettings {
    return this.#started ?? this.#chosen();
  }

  /** One repeat's trials, which give the tables their shape before there are any results. */
  readonly trials: Trial[] = $derived(planStudy({ ...this.settings, repeats: 1 }));
  readonly conditions: string[] = $derived(distinct(this.trials.map((trial) => trial.condition)));
  readonly series: string[] = $derived(distinct(this.trials.map((trial) => trial.series)));

  cell(condition: string, series: string): SummaryCell | undefined {
    return this.summary.cells.find(
      (cell) => cell.condition === condition && cell.series === series,
    );
  }

  async start(): Promise<void> {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    const began = performance.now();
    [this.#started, this.hadIntercept] = [this.#chosen(), this.intercept];
    [this.state, this.progress, this.summary] = ['running', 0, NOTHING];
    this.failure = this.secondsLeft = undefined;
    try {
      await runStudy(this.#started, {
        intercept: this.intercept,
        signal,
        onProgress: (progress) => (this.progress = progress),
        onSummary: (summary) => {
          this.summary = summary;
          // Trials differ widely in cost, so only a whole repeat says how long the rest will take.
          if (summary.cells.length < this.trials.length) return;
          this.secondsLeft = ((performance.now() - began) / 1000) * (1 / this.progress - 1);
        },
      });
      this.state = 'done';
    } catch (error) {
      if (signal.aborted) return;
      this.failure = reason(error);
      this.state = 'cancelled';
    }
  }

  /** Keeps the results so far. */
  cancel(): void {
    this.#controller?.abort();
    if (this.state === 'running') this.state = 'cancelled';
  }

  #chosen(): StudySettings {
    return { study: this.study, size: this.size, repeats: this.repeats, seed: this.seed };
  }
}

export function distinct<Value>(values: Value[]): Value[] {
  return values.filter((value, index) => values.indexOf(value) === index);
}

const runs: Partial<Record<Study, StudyRun>> = {};

/** A study outlives the page that started it, so that a long run survives a look elsewhere. */
export function studyRun(study: Study): StudyRun {
  return (runs[study] ??= new StudyRun(study));
}
