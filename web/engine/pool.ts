// The workers that all engines and experiments share: one for each core, started on first use.
import { PooledWorker, type WorkerLost } from './pooledWorker';

/** Each worker holds its own copy of the data, so more than this costs more than it gains. */
const MOST_WORKERS = 16;

type LossListener = (worker: PooledWorker, loss: WorkerLost) => void;

const listeners = new Set<LossListener>();
let lastId = 0;

export const workers: readonly PooledWorker[] = Array.from(
  { length: Math.min(globalThis.navigator?.hardwareConcurrency || 2, MOST_WORKERS) },
  () => {
    const worker: PooledWorker = new PooledWorker((loss) =>
      listeners.forEach((listener) => listener(worker, loss)),
    );
    return worker;
  },
);

/** A column stays with one worker, which holds the state that it restarts from. */
export function workerOf(column: number): PooledWorker {
  return workers[column % workers.length];
}

/** A name for something that lives in a worker. */
export function newId(): number {
  return ++lastId;
}

/** Returns the function that stops listening. */
export function onWorkerLoss(listener: LossListener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
