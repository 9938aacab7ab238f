import { untrack } from 'svelte';
import type {
  Curve,
  Features,
  FeatureTrial,
  Scene,
  TunedColumn,
  TuneStart,
  Tuning,
} from '../engine';
import { messages, reason } from './messages.svelte';
import type { SessionView } from './sessionView';

/** A short stand-in for all that a tuning depends on (FNV-1a). A few corrected labels leave it good. */
function problemOf(scene: Scene): string {
  const { source, seed, edits, points, plane, settings, features } = scene;
  const trainedPlane = plane.train_on_plane && plane.axes;
  const { budget, merge_duplicates } = settings;
  // An upload gets a new key when its scene file is opened, and other rows get a new scene.
  const rows = { ...source, key: undefined, name: undefined };
  const parts: unknown[] = [rows, seed, edits, points, trainedPlane, budget, merge_duplicates];
  const { text_features, class_names, intercept, kernel, gamma } = features ?? {};
  const later = [settings.size_sets, text_features, class_names, intercept, kernel, gamma].map(
    (part) => part || null,
  );
  // Scenes that were stored before these existed keep their stand-in.
  if (later.some(Boolean)) parts.push(later);
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify(parts))
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x1000193);
  return (hash >>> 0).toString(16);
}

/** The share of the progress bar that choosing the features takes, where there are any to choose. */
const FEATURE_SHARE = 0.5;

/** Runs Tune for a session: first the features that all columns share, then each column's settings. */
export class Tuner {
  readonly #session: SessionView;
  #run = $state.raw<AbortController>();
  /** By column, while Tune runs. */
  #tunings = $state.raw<(Tuning | undefined)[]>([]);

  #featureProgress = $state(0);
  #trials = $state.raw<FeatureTrial[]>([]);
  /** The problem that Tune is working on, which its own choice of features changes. */
  #working: string | undefined;
  readonly #problem = $derived.by(() => problemOf(this.#session.scene));

  /** By column; empty unless Tune has finished on the present data. */
  readonly choices: (TunedColumn | undefined)[] = $derived.by(() => {
    const { tuned } = this.#session.scene;
    return tuned && !this.running && tuned.problem === this.#problem ? tuned.columns : [];
  });

  /** Whether every column that is shown has the settings that Tune chose for the present data. */
  readonly isTuned: boolean = $derived.by(() => {
    const { tuned, columns } = this.#session.scene;
    if (!tuned || tuned.problem !== this.#problem) return false;
    return columns.every(({ hidden, lambda, alpha, margin, weights }, column) => {
      const choice = tuned.columns[column];
      const isChosen =
        choice && choice.lambda === lambda && choice.alpha === alpha && choice.margin === margin;
      return hidden || (isChosen && weights.length === 0);
    });
  });

  /** What Tune started from on the present data; or if it has not run, what it would start from. */
  readonly origin: TuneStart = $derived.by(() => {
    const { tuned, features = {}, settings } = this.#session.scene;
    const { lambda, alpha } = settings;
    if (tuned?.problem !== this.#problem) return { features, lambda, alpha };
    const hasChosen = tuned.feature_trials?.some(({ won }) => won);
    const start = tuned.start ?? { features: hasChosen ? {} : features, lambda, alpha };
    // Rare words are left out after tuning too, which is no reason to tune again.
    return { ...start, features: { ...start.features, min_word_rows: features.min_word_rows } };
  });

  constructor(session: SessionView) {
    this.#session = session;
  }

  /** For an evaluation: where each fold is to tune from, if the columns have Tune's settings. */
  get tunedFrom(): TuneStart | undefined {
    return this.isTuned ? this.origin : undefined;
  }

  get running(): boolean {
    return this.#run !== undefined;
  }

  get progress(): number {
    const shares = this.#tunings.flatMap((tuning) => tuning?.progress ?? []);
    const settings = shares.reduce((sum, share) => sum + share, 0) / Math.max(1, shares.length);
    const before = FEATURE_SHARE * this.#featureProgress;
    return before + (1 - before) * settings;
  }

  /** The features that Tune has tried on the present data. */
  get trials(): FeatureTrial[] {
    if (this.running) return this.#trials;
    return (this.choices.length > 0 && this.#session.scene.tuned?.feature_trials) || [];
  }

  curves(column: number): Curve[] {
    return (this.running ? this.#tunings : this.choices)[column]?.curves ?? [];
  }

  async start(): Promise<void> {
    this.cancel();
    const run = (this.#run = new AbortController());
    try {
      const { lambda, alpha } = this.#session.scene.settings;
      const start = { features: this.origin.features, lambda, alpha };
      const trials = await this.#chooseFeatures(start.features, run.signal);
      const tunings = await this.#session.engine.tune({
        signal: run.signal,
        onProgress: (partial) => {
          if (this.#run === run) this.#tunings = [...partial];
        },
      });
      if (this.#run !== run) return;
      this.cancel();
      await this.#apply(tunings, trials, start);
    } catch (error) {
      if (this.#run !== run) return;
      this.cancel();
      const cancelled = error instanceof Error && error.name === 'AbortError';
      // Tune can be pressed over the last scene's rows, while an empty plane is on its way.
      const hasRows = this.#session.frame?.dataset.train_rows !== 0;
      if (!cancelled && hasRows) messages.say('error', `Tune stopped. ${reason(error)}`);
    }
  }

  cancel(): void {
    const run = this.#run;
    this.#run = undefined;
    [this.#tunings, this.#trials, this.#featureProgress] = [[], [], 0];
    run?.abort();
  }

  /** A tuning is of one problem, so it ends when that changes. */
  follow(): void {
    $effect(() => {
      if (this.#problem !== this.#working) untrack(() => this.cancel());
    });
  }

  async #chooseFeatures(given: Features, signal: AbortSignal): Promise<FeatureTrial[]> {
    this.#working = this.#problem;
    const { features, trials } = await this.#session.engine.tuneFeatures(given, {
      signal,
      onProgress: (report) =>
        ([this.#trials, this.#featureProgress] = [report.trials, report.progress]),
    });
    if (problemOf({ ...this.#session.scene, features }) !== this.#problem) {
      await this.#session.edit((scene) => {
        scene.features = features;
        this.#working = problemOf(scene);
      });
    }
    signal.throwIfAborted();
    return trials;
  }

  #apply(
    tunings: (Tuning | undefined)[],
    trials: FeatureTrial[],
    start: TuneStart,
  ): Promise<boolean> {
    return this.#session.edit((scene) => {
      const columns = scene.columns.map((column, index) => {
        const { choice, curves = [] } = tunings[index] ?? {};
        if (!choice) return undefined;
        const { lambda, alpha, margin, held_out_accuracy, at_edge } = choice;
        Object.assign(column, { lambda, alpha, margin, weights: [] });
        return { curves, lambda, alpha, margin, held_out_accuracy, at_edge };
      });
      scene.tuned = { problem: problemOf(scene), columns, feature_trials: trials, start };
    });
  }
}
