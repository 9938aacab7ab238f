// Keeps the workers training the newest scene, and gathers what they send into frames.
import type { Scene, Snapshot, DatasetSnapshot } from '../../generated/wasm/nhsvm_wasm.js';
import { dataFor } from './data';
import { WorkerLost, type PooledWorker } from './pooledWorker';
import { latest } from './latest';
import { workerOf, workers, newId, onWorkerLoss } from './pool';
import { sourceKey } from './scene';
import type { Action, Update } from './worker/trainer';

/** A scene that has ended this many workers will end the next one too. */
const MOST_CRASHES = 3;
const LONGEST_FRAME_MILLISECONDS = 100;

/** A picture of a scene. Its parts always agree on the numbering of nodes and points. */
export interface Frame {
  scene: Scene;
  /** The same object for as long as the data, taxonomy and plane stay the same. */
  dataset: DatasetSnapshot;
  /** By column; undefined for a hidden one. */
  snapshots: (Snapshot | undefined)[];
  /** Whether some column has yet to finish, paused or not. */
  training: boolean;
}

export interface Listeners {
  onFrame: (frame: Frame) => void;
  /** Something that the user should be told. */
  onNotice?: (message: string) => void;
}

/** A hidden tab has no frames, so there it does not wait. */
function afterNextFrame(): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, document.hidden ? 0 : LONGEST_FRAME_MILLISECONDS);
    requestAnimationFrame(() => setTimeout(resolve));
  });
}

export class Training {
  /** Names this scene's state in each worker. */
  readonly id = newId();
  playing = true;
  /** The newest frame, which the listener may not have seen yet. */
  frame: Frame | undefined;

  readonly #listeners: Listeners;
  readonly #stopListening = onWorkerLoss((worker, loss) => this.#recover(worker, loss));
  readonly #used = new Set<PooledWorker>();
  readonly #unfinished = new Set<PooledWorker>();
  /** What the next round of calls is to do. */
  #next: { scene?: Scene; action?: Action } = {};
  /** Counts rounds, so that answers to earlier ones can be dropped. */
  #round = 0;
  #roundInFlight: Promise<unknown> | undefined;
  /** Whether the last round's answers were thrown away, so that the next must repeat them. */
  #missedAnswers = false;
  #newestSource: string | undefined;
  #crashes = 0;
  #animationFrame = 0;
  #disposed = false;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  /** Resolves once a frame of this scene, or of a later one, has been delivered. */
  show(scene: Scene): Promise<void> {
    const source = sourceKey(scene);
    if (source !== this.#newestSource) this.#used.forEach((worker) => void worker.abandonIfStuck());
    this.#newestSource = source;
    this.#crashes = 0;
    this.#next.scene = scene;
    return this.#startRound();
  }

  /** Does `action` to the current scene, or without one just takes up `playing`. */
  control(action?: Action): void {
    this.#next.action = action;
    this.#startRound().catch((error: Error) => this.#listeners.onNotice?.(error.message));
  }

  /** Runs `ask` while the workers hold the newest frame's scene, and again if that changes. */
  async whileCurrent<Answer>(ask: (frame: Frame) => Promise<Answer>): Promise<Answer> {
    for (;;) {
      while (this.#roundInFlight) await this.#roundInFlight;
      if (this.#disposed) throw new DOMException('The engine was closed.', 'AbortError');
      if (!this.frame) throw new Error('There is no scene yet.');
      const round = this.#round;
      try {
        const answer = await ask(this.frame);
        if (round === this.#round) return answer;
      } catch (error) {
        if (round === this.#round) throw error;
      }
    }
  }

  dispose(): void {
    this.#disposed = true;
    this.#round++;
    this.#stopListening();
    cancelAnimationFrame(this.#animationFrame);
    void Promise.resolve(this.#roundInFlight).then(() =>
      Promise.allSettled(
        [...this.#used].map((worker) => worker.call((host) => host.close(this.id))),
      ),
    );
  }

  /** Workers take a scene together, or a moving slider could keep them from ever agreeing. */
  readonly #startRound = latest((): Promise<void> => {
    const round = this.#runRound();
    this.#roundInFlight = round
      .catch(() => undefined)
      .then(() => (this.#roundInFlight = undefined));
    return round;
  });

  async #runRound(): Promise<void> {
    const { scene = this.frame?.scene, action } = this.#next;
    this.#next = {};
    if (!scene || this.#disposed) return;
    this.#round++;
    try {
      await this.#exchange(scene, action);
    } catch (error) {
      // Every worker goes back to the scene that the page still shows.
      if (this.frame && scene !== this.frame.scene) this.control();
      throw error;
    }
  }

  async #exchange(scene: Scene, action: Action | undefined): Promise<void> {
    // Nothing waits without need, so that the workers start before the page redraws its controls.
    const wanted = dataFor(scene.source);
    const data = wanted instanceof Promise ? await wanted : wanted;
    workers.slice(0, scene.columns.length).forEach((worker) => this.#used.add(worker));
    const used = [...this.#used];
    const shared = { scene, action, repeat: this.#missedAnswers };
    this.#missedAnswers = true;
    const send = async (worker: PooledWorker): Promise<Update> => {
      const columns = [...scene.columns.keys()].filter((column) => workerOf(column) === worker);
      const request = { ...shared, columns, playing: this.playing, dataset: worker === workers[0] };
      for (;;) {
        try {
          if (data && !worker.has(data)) await worker.provide(data);
          return await worker.call((host) => host.show(this.id, request));
        } catch (error) {
          if (!(error instanceof WorkerLost) || this.#crashes >= MOST_CRASHES) throw error;
          // The page has moved on from a scene that a worker was ended over.
          if (this.#next.scene) throw error;
        }
      }
    };
    const outcomes = await Promise.allSettled(used.map(send));
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure?.reason instanceof WorkerLost && this.#next.scene) return;
    if (failure) throw failure.reason;
    if (this.#disposed) return;
    this.#missedAnswers = false;

    const updates = outcomes.flatMap((outcome) => ('value' in outcome ? [outcome.value] : []));
    const dataset = updates[0].dataset ?? this.frame!.dataset;
    const kept = scene.columns.map((column, index) =>
      column.hidden ? undefined : this.frame?.snapshots[index],
    );
    this.frame = { scene, dataset, snapshots: kept, training: false };
    used.forEach((worker, index) => this.#take(worker, updates[index]));
    // Where the workers would take every core, the first picture is drawn before they go on.
    const turn = this.#unfinished.size >= workers.length ? afterNextFrame() : undefined;
    if (this.playing) this.#unfinished.forEach((worker) => void this.#stream(worker, turn));
    this.#deliver();
  }

  async #stream(worker: PooledWorker, turn: Promise<void> | undefined): Promise<void> {
    const round = this.#round;
    await turn;
    while (round === this.#round && this.#unfinished.has(worker)) {
      // The only way to fail here is to lose the worker, and that starts a new round.
      const update = await worker.call((host) => host.train(this.id)).catch(() => undefined);
      if (!update || round !== this.#round) return;
      this.#take(worker, update);
      this.#animationFrame ||= requestAnimationFrame(() => this.#deliver());
    }
  }

  #take(worker: PooledWorker, update: Update): void {
    if (update.training) this.#unfinished.add(worker);
    else this.#unfinished.delete(worker);
    const frame = this.frame!;
    const snapshots = [...frame.snapshots];
    for (const snapshot of update.snapshots) snapshots[snapshot.column] = snapshot;
    this.frame = { ...frame, snapshots, training: this.#unfinished.size > 0 };
  }

  #deliver(): void {
    cancelAnimationFrame(this.#animationFrame);
    this.#animationFrame = 0;
    this.#listeners.onFrame(this.frame!);
  }

  #recover(worker: PooledWorker, loss: WorkerLost): void {
    if (!this.#used.has(worker)) return;
    if (loss.crashed && ++this.#crashes >= MOST_CRASHES) {
      this.playing = false;
      this.#listeners.onNotice?.(
        'Training keeps failing on this scene, perhaps for lack of memory, and has been paused. ' +
          'The nhsvm command can train on larger data.',
      );
      if (this.#crashes > MOST_CRASHES) return;
    } else if (loss.crashed) {
      this.#listeners.onNotice?.(`${loss.message} It has been restarted, and the scene is intact.`);
    }
    this.control(this.#next.action);
  }
}
