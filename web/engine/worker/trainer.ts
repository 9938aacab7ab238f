// One scene's share of a worker: decides how long to train and when to report.
import { SceneJob, next_task } from '../../../generated/wasm/nhsvm_wasm.js';
import type { Scene, Snapshot, DatasetSnapshot } from '../../../generated/wasm/nhsvm_wasm.js';

/** Training before a scene's first picture: small scenes finish in it, so they are drawn once. */
const FIRST_MILLISECONDS = 28;
/** The same after a scene that came nowhere near finishing in that time, since the next will not either. */
const HASTY_MILLISECONDS = 2;
/** How long a first picture may be held up so that no column is blank in it. */
const BLANK_MILLISECONDS = 150;
/** The longest that a new scene waits for the worker to notice it. */
const SLICE_MILLISECONDS = 4;
/** The same once a scene has been trained for a second, which is then no longer being dragged. */
const LONG_SLICE_MILLISECONDS = 25;
const REPORT_MILLISECONDS = 100;
/** Training gets at least this many times as long as snapshots take. */
const TRAINING_PER_REPORTING = 4;

export type Action = 'step' | 'reset';

export interface Request {
  scene: Scene;
  /** The columns that this worker looks after. */
  columns: number[];
  playing: boolean;
  action: Action | undefined;
  /** Whether this worker is the one to describe the dataset. */
  dataset: boolean;
  /** Whether to send even what has not changed. */
  repeat: boolean;
}

export interface Update {
  /** Only when it has changed. */
  dataset?: DatasetSnapshot;
  /** Only of columns that have changed. */
  snapshots: Snapshot[];
  training: boolean;
}

export class Trainer {
  readonly job = new SceneJob();
  #columns: number[] = [];
  /** Counts requests, so that a stream can tell that it has gone stale. */
  #requests = 0;
  #reportCost = 0;
  /** Columns in a streamed update, which the page drops if it has sent a request meanwhile. */
  #streamed = new Set<number>();
  /** How long the newest scene has been trained for. */
  #spent = 0;

  show({ scene, columns, playing, action, dataset, repeat }: Request): Update {
    const { job } = this;
    this.#requests++;
    this.#columns = columns.filter((column) => !scene.columns[column].hidden);
    const hadModel = this.#columns.filter((column) => job.has_model(column));
    const isNewDataset = job.set_scene(scene, Uint32Array.from(this.#columns));

    if (action === 'reset') {
      job.reset();
    } else if (action === 'step') {
      this.#running().forEach((column) => job.advance(column));
    } else if (playing) {
      const first = this.#spent > 2 * FIRST_MILLISECONDS ? HASTY_MILLISECONDS : FIRST_MILLISECONDS;
      if (this.#running().length > 0) this.#spent = 0;
      this.#timed(() => job.run(first));
      this.#timed(() => job.run_blank(BLANK_MILLISECONDS));
    } else {
      // A change made while paused moves the picture one step, rather than wiping it.
      hadModel.filter((column) => !job.has_model(column)).forEach((column) => job.advance(column));
    }
    const due = this.#columns.filter(
      (column) => repeat || job.has_news(column) || this.#streamed.has(column),
    );
    this.#streamed.clear();
    return {
      ...this.#report(due),
      dataset: dataset && (repeat || isNewDataset) ? job.dataset() : undefined,
    };
  }

  /** Trains until there is something worth drawing. Undefined if a new request came first. */
  async train(): Promise<Update | undefined> {
    const request = this.#requests;
    const wait = Math.max(REPORT_MILLISECONDS, TRAINING_PER_REPORTING * this.#reportCost);
    const earliest = performance.now() + wait;
    for (;;) {
      await next_task();
      if (request !== this.#requests) return undefined;
      const slice = this.#spent > 1000 ? LONG_SLICE_MILLISECONDS : SLICE_MILLISECONDS;
      const done = this.#timed(() => this.job.run(slice));
      const due = this.#columns.filter((column) => this.job.has_news(column));
      if (done || (due.length > 0 && performance.now() >= earliest)) {
        due.forEach((column) => this.#streamed.add(column));
        return this.#report(due);
      }
    }
  }

  close(): void {
    this.#requests++;
    this.job.free();
  }

  #running(): number[] {
    return this.#columns.filter((column) => this.job.is_running(column));
  }

  #timed(run: () => boolean): boolean {
    const start = performance.now();
    const done = run();
    this.#spent += performance.now() - start;
    return done;
  }

  #report(columns: number[]): Update {
    const start = performance.now();
    const snapshots = columns.map((column) => this.job.snapshot(column));
    this.#reportCost = performance.now() - start;
    return { snapshots, training: this.#running().length > 0 };
  }
}
