// One worker, replaced by a new one whenever it is lost.
import { wrap, type Remote } from 'comlink';
import type { SourceData } from './data';
import { loadEngine } from './load';
import type { Host } from './worker/host';
import TrainingWorker from './worker/main?worker&inline';

/** How long a worker may stay deaf over work that nobody wants any more. */
const PATIENCE_MILLISECONDS = 1500;

/** The worker went away during a call. */
export class WorkerLost extends Error {
  /** @param crashed false if it was ended on purpose */
  constructor(readonly crashed: boolean) {
    super('A training worker stopped unexpectedly.');
  }
}

interface Connection {
  worker: Worker;
  host: Remote<Host>;
  started: Promise<void>;
  isReady: boolean;
  received: Map<SourceData['kind'], SourceData>;
  /** Rejects each call that has not been answered. */
  calls: Set<(loss: WorkerLost) => void>;
}

export class PooledWorker {
  #connection: Connection | undefined;
  readonly #onLoss: (loss: WorkerLost) => void;

  constructor(onLoss: (loss: WorkerLost) => void) {
    this.#onLoss = onLoss;
  }

  /** Calls the worker, starting it first if need be. Rejects with a refusal or `WorkerLost`. */
  call<Result>(use: (host: Remote<Host>) => Promise<Result>): Promise<Result> {
    const connection = (this.#connection ??= this.#connect());
    return new Promise((resolve, reject) => {
      connection.calls.add(reject);
      (connection.isReady
        ? use(connection.host)
        : connection.started.then(() => use(connection.host))
      )
        .then(resolve, (error: Error) => {
          // Refusals are plain errors. After a trap or a failed allocation no memory can be trusted.
          if (error.name === 'Error') reject(error);
          else this.#lose(connection, true);
        })
        .finally(() => connection.calls.delete(reject));
    });
  }

  has(data: SourceData): boolean {
    return this.#connection?.received.get(data.kind) === data;
  }

  async provide(data: SourceData): Promise<void> {
    const { received } = (this.#connection ??= this.#connect());
    received.delete(data.kind);
    await this.call((host) => host.receive(data));
    received.set(data.kind, data);
  }

  /** Ends the worker if it does not soon come out of what it is doing now. */
  async abandonIfStuck(): Promise<void> {
    const connection = this.#connection;
    if (!connection) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    await this.call((host) => {
      timer = setTimeout(() => this.#lose(connection, false), PATIENCE_MILLISECONDS);
      return host.ping();
    }).catch(() => undefined);
    clearTimeout(timer);
  }

  #connect(): Connection {
    const worker = new TrainingWorker();
    const host = wrap<Host>(worker);
    const lose = (): void => this.#lose(connection, true);
    const started = loadEngine()
      .then((module) => host.start(module))
      .then((lock) => {
        connection.isReady = true;
        // A worker that is killed sends no event, but the lock that it held comes free.
        if (lock) void navigator.locks.request(lock, lose);
      });
    const connection: Connection = {
      worker,
      host,
      started,
      isReady: false,
      received: new Map(),
      calls: new Set(),
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      lose();
    });
    return connection;
  }

  #lose(connection: Connection, crashed: boolean): void {
    if (connection !== this.#connection) return;
    this.#connection = undefined;
    connection.worker.terminate();
    const loss = new WorkerLost(crashed);
    // In this order, a scene is on its way to the next worker before any question is put again.
    this.#onLoss(loss);
    connection.calls.forEach((reject) => reject(loss));
  }
}
