import { latest, type Correction } from '../engine';
import {
  FilesWorker,
  type Applied,
  type Choice,
  type Coverage,
  type ModelSummary,
  type NewRow,
  type PredictedRow,
  type Problem,
  type Reading,
  type TypedAnswer,
} from '../files';
import { reason } from '../state/messages.svelte';
import { withChoice } from '../upload/choices';
import { problemOf } from '../upload/importer.svelte';

interface Wanted {
  model: File | undefined;
  rows: File | undefined;
  corrections: Correction[];
}

/** A model file at work on a file of rows. It redoes only what a change to either calls for. */
export class Predictor {
  readonly #worker = new FilesWorker();
  /** What the worker holds. */
  #held: Partial<Wanted & { options: Reading['options'] }> = {};
  #options = $state.raw<Reading['options']>({});
  #calls = $state(0);

  summary = $state.raw<ModelSummary>();
  /** Why the model could not be opened. */
  failure = $state<string>();
  result = $state.raw<Applied | Problem>();
  minAccuracy = $state<number>();
  /** What that costs, or why it cannot be had. */
  coverage = $state.raw<Coverage | string>();
  /** The rows as they are listed. It holds still when the model changes, so that no row jumps away. */
  order = $state.raw<Uint32Array>(new Uint32Array());
  isOrderStale = $state(false);
  /** Grows whenever the rows' answers may have changed. */
  version = $state(0);

  /** Call where effects can be made. */
  constructor(wanted: () => Wanted) {
    $effect(() => {
      const asked = [wanted(), this.#options, this.minAccuracy] as const;
      queueMicrotask(() => {
        this.#calls += 1;
        void this.#update(...asked).finally(() => (this.#calls -= 1));
      });
    });
    $effect(() => () => this.#worker.stop());
  }

  get busy(): boolean {
    return this.#calls > 0;
  }

  /** Answers the question that reading the rows has raised. */
  choose(choice: Choice): void {
    this.#options = withChoice(this.#options, choice);
  }

  /** Says where each input is, as `TRAINED=HERE`. */
  map(column: string[]): void {
    this.#options = { ...this.#options, column };
  }

  async sort(): Promise<void> {
    this.order = await this.#worker.call(async (host) => host.order());
    this.isOrderStale = false;
  }

  /** Empty while the worker is between one file and the next. */
  rows(rows: Uint32Array): Promise<PredictedRow[]> {
    return this.#worker.call((host) => host.predictedRows(rows)).catch(() => []);
  }

  newRow(row: number): Promise<NewRow> {
    return this.#worker.call((host) => host.newRow(row));
  }

  typed(values: string[]): Promise<TypedAnswer> {
    return this.#worker.call((host) => host.predictTyped(values));
  }

  csv(): Promise<string> {
    return this.#worker.call((host) => host.labelledFile());
  }

  readonly #update = latest(
    async (
      { model, rows, corrections }: Wanted,
      options: Reading['options'],
      minAccuracy: number | undefined,
    ): Promise<void> => {
      const held = this.#held;
      if (!model) return;
      try {
        if (model !== held.model)
          this.summary = await this.#worker.call((host) => host.openModel(model));
      } catch (error) {
        [this.#held, this.summary, this.failure] = [{}, undefined, reason(error)];
        return;
      }
      const isOtherFile = rows !== held.rows;
      // Answers name the columns of one file, and mean nothing for the next.
      if (isOtherFile && Object.keys(options).length > 0) options = this.#options = {};
      [this.#held, this.failure] = [{ model, rows, options }, undefined];
      if (isOtherFile) this.result = undefined;
      if (!rows) return;
      const isReread = isOtherFile || options !== held.options;
      let result = this.result;
      if (isReread || model !== held.model || !result) {
        result = await this.#worker
          .call<Applied | Problem>((host) => host.predictFile(rows, options))
          .catch(problemOf);
        this.isOrderStale = true;
      }
      if (!('message' in result)) {
        this.coverage = await this.#worker
          .call((host) => host.answer(minAccuracy, corrections))
          .catch(reason);
        if (isReread || this.order.length !== result.rows) await this.sort();
      }
      this.result = result;
      this.version += 1;
    },
  );
}
