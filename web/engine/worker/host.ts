// Everything that the page can call in a worker that trains or paints.
import { TrialJob, add_table, add_upload, initSync } from '../../../generated/wasm/nhsvm_wasm.js';
import type { FeatureJob, Features, Trial, TuningJob } from '../../../generated/wasm/nhsvm_wasm.js';
import { offscreen } from '../../painting/offscreen';
import type { SourceData } from '../data';
import { Trainer, type Request, type Update } from './trainer';

const JOB_SLICE_MILLISECONDS = 30;

/** The methods of a scene's job that leave its scene and fits as they are. */
export type Question =
  | 'score'
  | 'confusion'
  | 'norms'
  | 'alpha_by_rule'
  | 'predictions'
  | 'files'
  | 'command'
  | 'outcomes'
  | 'begin_evaluation'
  | 'evaluate'
  | 'exposure'
  | 'cost_of_rare_words'
  | 'calibrate'
  | 'confidence'
  | 'refit'
  | 'compare'
  | 'branch'
  | 'rows'
  | 'row'
  | 'rows_csv'
  | 'why'
  | 'strongest'
  | 'branch_map'
  | 'learning_curve'
  | 'difference';

const trainers = new Map<number, Trainer>();
const jobs = new Map<number, FeatureJob | TuningJob | TrialJob>();

function found<Value>(values: Map<number, Value>, id: number): Value {
  const value = values.get(id);
  if (!value) throw new Error('A training worker was restarted, and this work was lost with it.');
  return value;
}

/** Takes a lock for life and gives its name, where the browser allows locks. */
function holdLock(): Promise<string | undefined> {
  return new Promise<string>((resolve, reject) => {
    const name = `nhsvm-worker-${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => undefined);
}

export const host = {
  ...offscreen,

  start(module: WebAssembly.Module): Promise<string | undefined> {
    initSync({ module });
    return holdLock();
  },

  ping(): void {},

  async receive({ kind, key, content }: SourceData): Promise<void> {
    if (kind === 'upload') add_upload(key, new Uint8Array(await content.arrayBuffer()));
    else add_table(kind, JSON.parse(await content.text()));
  },

  show(id: number, request: Request): Update {
    if (!trainers.has(id)) trainers.set(id, new Trainer());
    return found(trainers, id).show(request);
  },

  train(id: number): Promise<Update | undefined> {
    return found(trainers, id).train();
  },

  ask(id: number, name: Question, args: unknown[]): unknown {
    const { job } = found(trainers, id);
    return Reflect.apply(job[name], job, args);
  },

  close(id: number): void {
    trainers.get(id)?.close();
    trainers.delete(id);
  },

  startTuningFeatures(job: number, id: number, given: Features): void {
    jobs.set(job, found(trainers, id).job.tune_features(given));
  },

  startTuning(job: number, id: number, column: number): void {
    jobs.set(job, found(trainers, id).job.tune(column));
  },

  startTrial(job: number, trial: Trial): void {
    jobs.set(job, new TrialJob(trial));
  },

  stepJob(id: number): { done: boolean; report: unknown } {
    const job = found(jobs, id);
    const done = job.run(JOB_SLICE_MILLISECONDS);
    return { done, report: job.report() };
  },

  dropJob(id: number): void {
    jobs.get(id)?.free();
    jobs.delete(id);
  },
};

export type Host = typeof host;
