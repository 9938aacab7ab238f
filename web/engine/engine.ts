// What the page can ask of a scene's models.
import type {
  Disagreement,
  Export,
  ExportedFile,
  FeatureTuning,
  Features,
  Norms,
  Query,
  Scoring,
  Command,
  RuleWeights,
  Scene,
  SceneJob,
  DatasetSnapshot,
  Tuning,
  Predictions,
} from '../../generated/wasm/nhsvm_wasm.js';
import { runJob } from './job';
import { workerOf, workers } from './pool';
import type { PooledWorker } from './pooledWorker';
import { Training, type Frame, type Listeners } from './training';
import type { Question } from './worker/host';

export type { Frame };

/** One entry for each column, undefined where there is nothing to tell. */
type ByColumn<Value> = (Value | undefined)[];

interface WorkOptions<Report> {
  signal?: AbortSignal;
  onProgress?: (report: Report) => void;
}

const SLICE_MILLISECONDS = 40;

/** Trains one scene's columns in the shared workers. Several engines can live at once. */
export class Engine {
  readonly #training: Training;
  #tuning: { dataset: DatasetSnapshot; controller: AbortController } | undefined;

  constructor({ onFrame, onNotice }: Listeners) {
    this.#training = new Training({
      onNotice,
      onFrame: (frame) => {
        if (frame.dataset !== this.#tuning?.dataset) this.#tuning?.controller.abort();
        onFrame(frame);
      },
    });
  }

  /**
   * Call this on every change: only the newest scene is trained. Rejects with a message if the
   * scene is refused, and then the earlier scene stays.
   */
  setScene(scene: Scene): Promise<void> {
    // A copy, since reactive proxies cannot be sent to a worker.
    return this.#training.show(JSON.parse(JSON.stringify(scene)));
  }

  get playing(): boolean {
    return this.#training.playing;
  }

  play(): void {
    this.#training.playing = true;
    this.#training.control();
  }

  pause(): void {
    this.#training.playing = false;
    this.#training.control();
  }

  /** Pauses, and takes every column to its next certificate. */
  step(): void {
    this.#training.playing = false;
    this.#training.control('step');
  }

  /** Pauses, and forgets all training. */
  reset(): void {
    this.#training.playing = false;
    this.#training.control('reset');
  }

  /** How each column scores a place, a row of the data or a typed row. */
  score(query: Query): Promise<ByColumn<Scoring>> {
    const plain: Query = JSON.parse(JSON.stringify(query));
    return this.#training.whileCurrent(({ snapshots }) =>
      Promise.all(
        snapshots.map((shown, column) => shown && this.#send(column, 'score', column, plain)),
      ),
    );
  }

  /** Undefined until the column has a model. */
  norms(column: number): Promise<Norms | undefined> {
    return this.ask(column, 'norms', column);
  }

  /** A column's model, predictions or rows, as files. */
  files(column: number, what: Export): Promise<ExportedFile[]> {
    return this.ask(column, 'files', column, what);
  }

  /** The command that repeats a column's fit. */
  command(column: number): Promise<Command> {
    return this.ask(column, 'command', column);
  }

  alphaByRule(): Promise<RuleWeights[]> {
    return this.ask(0, 'alpha_by_rule');
  }

  /** Where two columns predict different labels. */
  difference(one: number, other: number): Promise<Disagreement> {
    return this.#training.whileCurrent(async () =>
      this.#send(other, 'difference', other, await this.#send(one, 'predictions', one)),
    );
  }

  /** All that a column predicts, for another engine to compare with. */
  predictions(column: number): Promise<Predictions> {
    return this.ask(column, 'predictions', column);
  }

  differenceFrom(column: number, other: Predictions): Promise<Disagreement> {
    return this.ask(column, 'difference', column, other);
  }

  /** Takes a finished column through its calibration, or through its fit to all rows. */
  async workOn(
    column: number,
    work: 'calibrate' | 'refit',
    { signal, onProgress }: WorkOptions<number> = {},
  ): Promise<void> {
    for (let share = 0; share < 1;) {
      share = await this.ask(column, work, column, SLICE_MILLISECONDS);
      signal?.throwIfAborted();
      onProgress?.(share);
    }
  }

  /** Chooses the features that all columns share and that are not `given`, on held-out rows. */
  async tuneFeatures(
    given: Features,
    { signal, onProgress }: WorkOptions<FeatureTuning>,
  ): Promise<FeatureTuning> {
    await this.#training.whileCurrent(async () => undefined);
    return runJob<FeatureTuning>(workerOf(0), {
      start: (host, job) => host.startTuningFeatures(job, this.#training.id, given),
      signals: [signal],
      onReport: onProgress,
    });
  }

  /**
   * Chooses each shown column's settings on held-out rows. Rejects with an `AbortError` if it is
   * cancelled, if the data changes, or if another tuning starts.
   */
  async tune({ signal, onProgress }: WorkOptions<ByColumn<Tuning>> = {}): Promise<
    ByColumn<Tuning>
  > {
    const { dataset, snapshots } = await this.#training.whileCurrent(async (frame) => frame);
    const controller = new AbortController();
    this.#tuning?.controller.abort();
    this.#tuning = { dataset, controller };

    let tunings: ByColumn<Tuning> = snapshots.map((shown) =>
      shown && !shown.error ? { progress: 0, curves: [], choice: undefined } : undefined,
    );
    // Any worker that holds the scene can tune any column. The later models take longest, so they go first.
    const waiting = [...tunings.keys()].filter((column) => tunings[column]);
    const work = async (worker: PooledWorker): Promise<void> => {
      const column = waiting.pop();
      if (column === undefined) return;
      await runJob<Tuning>(worker, {
        start: (host, job) => host.startTuning(job, this.#training.id, column),
        signals: [signal, controller.signal],
        onReport(tuning) {
          tunings = tunings.with(column, tuning);
          onProgress?.(tunings);
        },
      });
      return work(worker);
    };
    try {
      await Promise.all(workers.slice(0, snapshots.length).map(work));
      return tunings;
    } finally {
      controller.abort();
    }
  }

  dispose(): void {
    this.#tuning?.controller.abort();
    this.#training.dispose();
  }

  /** Puts a question to the worker that holds the column. */
  ask<Name extends Question>(
    column: number,
    name: Name,
    ...args: Parameters<SceneJob[Name]>
  ): Promise<ReturnType<SceneJob[Name]>> {
    return this.#training.whileCurrent(() => this.#send(column, name, ...args));
  }

  #send<Name extends Question>(
    column: number,
    name: Name,
    ...args: Parameters<SceneJob[Name]>
  ): Promise<ReturnType<SceneJob[Name]>> {
    const answer = workerOf(column).call((host) => host.ask(this.#training.id, name, args));
    return answer as Promise<ReturnType<SceneJob[Name]>>;
  }
}
