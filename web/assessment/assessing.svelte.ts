import { untrack } from 'svelte';
import type { Assessment, DatasetSnapshot } from '../engine';
import { reason } from '../state/messages.svelte';
import type { Session } from '../state/session.svelte';
import { columnName } from '../views/names';

/** A control that has not moved for this long has come to rest. */
const REST_MS = 150;
const SLICE_MS = 40;
/** A fit with this duality gap predicts much as the finished one will, long before that is there. */
const GLANCE_GAP = 0.3;

/** A look at the test rows; the whole evaluation if the figures need it; or that with every row judged. */
type Depth = 'look' | 'figures' | 'rows';

interface Result {
  assessment: Assessment;
  /** The columns compared. An assessment numbers its models by their place in this list. */
  columns: number[];
  dataset: DatasetSnapshot;
  fits: string;
}

/** Keeps an assessment of a session's finished models: a first look at the test rows, then the whole evaluation. */
export class Assessing {
  readonly session: Session;
  #result = $state.raw<Result>();
  readonly #wanted: () => Depth;
  readonly #depth = $derived.by(() => this.#wanted());

  /** That of the evaluation while it runs, from 0 to 1. */
  progress = $state<number>();
  error = $state<string>();

  /** Stands for the finished fits; undefined while there are none. */
  readonly fits: string | undefined = $derived.by(() => {
    const { frame, tuner } = this.session;
    if (!frame || frame.training || frame.dataset.train_rows === 0) return undefined;
    return JSON.stringify([{ ...frame.scene, view: undefined, tuned: undefined }, tuner.tunedFrom]);
  });

  /** Whether there is no verdict yet, and training has come far enough for a first look. */
  readonly #isWorthAGlance = $derived.by(() => {
    const { frame, columns, snapshots, playing } = this.session;
    const isNear = (column: number): boolean =>
      (snapshots[column]?.fit?.certificate.gap ?? 1) <= GLANCE_GAP;
    const isAwaited = this.isVerdict && !this.#current && playing && frame?.training;
    return Boolean(isAwaited && frame.dataset.test_rows > 0 && columns.every(isNear));
  });

  /** Call where effects can be made. */
  constructor(session: Session, wanted: () => Depth) {
    this.session = session;
    this.#wanted = wanted;
    $effect(() => {
      const { fits } = this;
      if (fits === undefined) return;
      // Tune's result will replace these fits, so while it runs a first look is enough.
      const depth = session.tuner.running ? 'look' : this.#depth;
      if (session.tuner.running && untrack(() => !this.isStale)) return;
      return untrack(() => this.#begin(fits, depth, this.#current ? REST_MS : 0));
    });
    $effect(() => (this.#isWorthAGlance ? this.#begin('', 'look', 0) : undefined));
    $effect(() => {
      const verdict = this.isStale ? undefined : this.assessment?.verdict;
      if (verdict?.basis !== 'cross_validation') return;
      session.crossValidated = Object.fromEntries(
        this.columns.map((column, model) => [column, verdict.accuracies[model].mean]),
      );
      return () => (session.crossValidated = undefined);
    });
  }

  /** It holds numbers of nodes and rows, so one about other data is withheld. */
  get #current(): Result | undefined {
    return this.#result?.dataset === this.session.dataset ? this.#result : undefined;
  }

  get assessment(): Assessment | undefined {
    return this.#current?.assessment;
  }

  get columns(): number[] {
    return this.#current?.columns ?? this.session.columns;
  }

  /** Whether the assessment is of other fits than the scene now asks for. */
  get isStale(): boolean {
    return this.#current === undefined || this.#current.fits !== this.fits;
  }

  /** Whether the figures are of one small split, and the evaluation is about to replace them. */
  get isProvisional(): boolean {
    return this.assessment?.verdict.is_provisional ?? false;
  }

  /** Whether the screen leads with this assessment's verdict. */
  get isVerdict(): boolean {
    return this.#depth === 'rows';
  }

  /** How many more of the node's tested rows the column gets right than the column of reference. */
  gain(column: number, node: number): number | undefined {
    const [own, other] = [column, this.session.reference].map(
      (one) => this.assessment?.nodes[this.columns.indexOf(one)],
    );
    return own && other && own.right[node] - other.right[node];
  }

  /** Whether there is nothing more to wait for. */
  get isDone(): boolean {
    return this.error !== undefined || (!this.isStale && this.progress === undefined);
  }

  /** Starts a run after `delay` milliseconds, and gives what ends it. */
  #begin(fits: string, depth: Depth, delay: number): () => void {
    const run = new AbortController();
    const timer = setTimeout(() => void this.#run(fits, depth, run.signal), delay);
    return () => {
      clearTimeout(timer);
      run.abort();
      this.progress = undefined;
    };
  }

  async #run(fits: string, depth: Depth, signal: AbortSignal): Promise<void> {
    const { engine, dataset, snapshots, scene, tuner } = this.session;
    const columns = this.session.columns.filter((column) => snapshots[column]?.fit);
    if (!dataset) return;
    const compare = async (): Promise<void> => {
      const outcomes = await Promise.all(
        columns.map((column) => engine.ask(column, 'outcomes', column)),
      );
      signal.throwIfAborted();
      const names = columns.map((column) => columnName(scene, column));
      const assessment = await engine.ask(0, 'compare', names, outcomes);
      // The worker now holds this comparison, so the page must too, even if it is already stale.
      this.#result = { assessment, columns, dataset, fits };
      this.session.best = columns[assessment.verdict.best];
    };
    const shares = columns.map(() => 0);
    const evaluate = async (column: number, index: number): Promise<void> => {
      while (shares[index] < 1) {
        shares[index] = await engine.ask(column, 'evaluate', column, SLICE_MS);
        signal.throwIfAborted();
        // In whole percents, since each change redraws.
        this.progress =
          Math.floor((100 * shares.reduce((sum, share) => sum + share)) / shares.length) / 100;
      }
    };
    try {
      this.error = undefined;
      if (columns.length === 0) throw new Error('No model could be trained.');
      this.progress = 0;
      await Promise.all(
        columns.map((column) => engine.ask(column, 'begin_evaluation', tuner.tunedFrom)),
      );
      signal.throwIfAborted();
      if (dataset.test_rows > 0 || depth !== 'rows') await compare();
      if (depth === 'look' || (depth === 'figures' && !this.isProvisional)) return;
      await Promise.all(columns.map(evaluate));
      await compare();
    } catch (error) {
      if (!signal.aborted) this.error = reason(error);
    } finally {
      if (!signal.aborted) this.progress = undefined;
    }
  }
}
