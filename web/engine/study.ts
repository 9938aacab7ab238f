// Runs an experiment's trials side by side, one on each worker.
import { plan_study, summarize_study } from '../../generated/wasm/nhsvm_wasm.js';
import type {
  StudySettings,
  Summary,
  TrialReport,
  TrialResult,
} from '../../generated/wasm/nhsvm_wasm.js';
import { runJob } from './job';
import type { PooledWorker } from './pooledWorker';
import { workers } from './pool';

interface StudyOptions {
  /** Whether rows get a constant feature, which the paper's do not. */
  intercept: boolean;
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress: (progress: number) => void;
  /** Called after each trial, with all results so far. */
  onSummary: (summary: Summary) => void;
}

export const planStudy = plan_study;

/** Rejects with an `AbortError` if cancelled. The results do not depend on the number of workers. */
export async function runStudy(settings: StudySettings, options: StudyOptions): Promise<void> {
  const { intercept } = options;
  const trials = planStudy(settings).map((trial) => ({ ...trial, intercept }));
  const progress = trials.map(() => 0);
  const results: TrialResult[] = [];
  const waiting = [...trials.keys()];
  const failure = new AbortController();

  async function work(worker: PooledWorker): Promise<void> {
    const index = waiting.shift();
    if (index === undefined) return;
    const { result } = await runJob<TrialReport>(worker, {
      start: (host, job) => host.startTrial(job, trials[index]),
      signals: [options.signal, failure.signal],
      onReport(report) {
        progress[index] = report.progress;
        options.onProgress(progress.reduce((sum, part) => sum + part) / trials.length);
      },
    });
    if (result) results.push(result);
    options.onSummary(summarize_study(results));
    return work(worker);
  }

  await Promise.all(workers.map(work)).finally(() => failure.abort());
}
