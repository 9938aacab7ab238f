import { untrack } from 'svelte';
import { latest, type Confidence } from '../engine';
import { reason } from './messages.svelte';
import type { SessionView } from './sessionView';

/** A control that has not moved for this long has come to rest. */
const REST_MS = 120;

/** What the scene's least accuracy costs each column, for as long as the scene has one. */
export class Trust {
  readonly #session: SessionView;
  #reply = $state.raw<{ fits: string; columns: (Confidence | string | undefined)[] }>();
  /** Stands for the finished fits; undefined while there are none. */
  readonly #fits = $derived.by(() => {
    const { frame } = this.#session;
    if (frame?.scene.view.min_accuracy === undefined || frame.training) return undefined;
    return JSON.stringify({ ...frame.scene, view: undefined, tuned: undefined });
  });

  constructor(session: SessionView) {
    this.#session = session;
  }

  /** The column's confidence, or why it has none; undefined while it is being calibrated. */
  of(column: number): Confidence | string | undefined {
    return this.#reply?.fits === this.#fits ? this.#reply?.columns[column] : undefined;
  }

  /** Call where effects can be made. */
  follow(): void {
    const leastAccuracy = $derived(this.#session.frame?.scene.view.min_accuracy);
    $effect(() => {
      const fits = this.#fits;
      if (leastAccuracy === undefined) this.#reply = undefined;
      if (fits === undefined || leastAccuracy === undefined) return;
      const wait = untrack(() => this.#reply?.fits) === fits ? 0 : REST_MS;
      const timer = setTimeout(() => void this.#ask(fits), wait);
      return () => clearTimeout(timer);
    });
  }

  readonly #ask = latest(async (fits: string): Promise<void> => {
    const { engine, frame } = this.#session;
    const ofColumn = async (column: number): Promise<Confidence | undefined> => {
      const stale = new AbortController();
      const onProgress = (): void => (fits === this.#fits ? undefined : stale.abort());
      await engine.workOn(column, 'calibrate', { signal: stale.signal, onProgress });
      return engine.ask(column, 'confidence', column);
    };
    const columns = await Promise.all(
      (frame?.snapshots ?? []).map(
        async (shown, column) => shown?.fit && ofColumn(column).catch(reason),
      ),
    );
    if (fits === this.#fits) this.#reply = { fits, columns };
  });
}
