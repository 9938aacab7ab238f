// The workers that all engines and experiments share: one for each core, started on first use.
import { Lane, type WorkerLost } from './lane';

/** Each worker holds its own copy of the data, so more than this costs more than it gains. */
const MOST_WORKERS = 16;

type LossListener = (lane: Lane, loss: WorkerLost) => void;

const listeners = new Set<LossListener>();
let lastId = 0;

export const lanes: readonly Lane[] = Array.from(
  { length: Math.min(globalThis.navigator?.hardwareConcurrency || 2, MOST_WORKERS) },
  () => {
    const lane: Lane = new Lane((loss) => listeners.forEach((listener) => listener(lane, loss)));
    return lane;
  },
);

/** A column stays with one worker, which holds the state that it restarts from. */
export function laneOf(column: number): Lane {
  return lanes[column % lanes.length];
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
