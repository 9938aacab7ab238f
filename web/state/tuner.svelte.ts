import { untrack } from 'svelte';
import type { Tuning } from '../engine';
import { messages, reason } from './messages.svelte';
import type { Session } from './session.svelte';

/** Runs Tune for a session, and gives each column the settings chosen for it. */
export class Tuner {
  readonly #session: Session;
  #run = $state.raw<AbortController>();

  /** By column; empty until Tune has run on the present data. */
  tunings = $state.raw<(Tuning | undefined)[]>([]);

  constructor(session: Session) {
    this.#session = session;
  }

  get running(): boolean {
    return this.#run !== undefined;
  }

  get progress(): number {
    const shares = this.tunings.flatMap((tuning) => tuning?.progress ?? []);
    return shares.reduce((sum, share) => sum + share, 0) / Math.max(1, shares.length);
  }

  async start(): Promise<void> {
    this.cancel();
    const run = (this.#run = new AbortController());
    try {
      const tunings = await this.#session.engine.tune({
        signal: run.signal,
        onProgress: (partial) => {
          if (this.#run === run) this.tunings = [...partial];
        },
      });
      if (this.#run !== run) return;
      this.#run = undefined;
      this.tunings = tunings;
      await this.#apply(tunings);
    } catch (error) {
      if (this.#run !== run) return;
      this.cancel();
      const cancelled = error instanceof Error && error.name === 'AbortError';
      if (!cancelled) messages.say('error', `Tune stopped. ${reason(error)}`);
    }
  }

  cancel(): void {
    const run = this.#run;
    this.#run = undefined;
    this.tunings = [];
    run?.abort();
  }

  /** Curves describe one problem, so they go when it does. */
  follow(): void {
    const problem = $derived.by(() => {
      const { source, seed, edits, points, plane, settings } = this.#session.scene;
      const trainedPlane = plane.train_on_plane && plane.axes;
      const { budget, merge_duplicates } = settings;
      return JSON.stringify([source, seed, edits, points, trainedPlane, budget, merge_duplicates]);
    });
    $effect(() => {
      void problem;
      untrack(() => this.cancel());
    });
  }

  #apply(tunings: (Tuning | undefined)[]): Promise<boolean> {
    return this.#session.edit((scene) => {
      scene.columns.forEach((column, index) => {
        const choice = tunings[index]?.choice;
        if (!choice) return;
        const { lambda, alpha, margin } = choice;
        Object.assign(column, { lambda, alpha, margin, weights: [] });
      });
    });
  }
}
