import type { Frame } from '../engine';
import type { Graph } from '../views/taxonomy/graph';
import type { Session } from './session.svelte';

const INTERVAL_MS = 250;

/**
 * A session's frames, a few times a second. Tables and charts cost more to draw than the figures
 * and cannot be read any faster, so they follow this and leave the main thread to the maps.
 */
export class Calm {
  readonly #session: Session;
  #held = $state.raw<{ frame: Frame | undefined; graph: Graph }>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  /** A new taxonomy renumbers the nodes, so its frames cannot wait. */
  get frame(): Frame | undefined {
    return this.#held?.graph === this.#session.graph ? this.#held.frame : this.#session.frame;
  }

  get snapshots(): Frame['snapshots'] {
    return this.frame?.snapshots ?? [];
  }

  get behind(): boolean {
    return this.frame !== this.#session.frame;
  }

  /** Call on every new frame. */
  catchUp(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#held = { frame: this.#session.frame, graph: this.#session.graph };
    }, INTERVAL_MS);
  }
}
