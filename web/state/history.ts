const LIMIT = 200;
/** A slider has no clear end to its gesture, so a pause this long starts a new step. */
const PAUSE_MS = 800;

/** Changes that share a gesture are one undo step: a name for a slider, a symbol for one drag. */
export type Gesture = string | symbol;

/** Undo and redo as a value: every operation returns a new history. */
export interface History<State> {
  past: readonly State[];
  present: State;
  future: readonly State[];
  /** Rises with each undo step taken, made or taken back. */
  steps: number;
  last?: { gesture: Gesture | undefined; time: number };
}

export function begin<State>(present: State): History<State> {
  return { past: [], present, future: [], steps: 0 };
}

export function record<State>(
  history: History<State>,
  present: State,
  gesture: Gesture | undefined,
  time: number,
): History<State> {
  const { past, last, steps } = history;
  const continues =
    gesture !== undefined &&
    last?.gesture === gesture &&
    (typeof gesture === 'symbol' || time - last.time < PAUSE_MS);
  return {
    past: continues ? past : [...past, history.present].slice(-LIMIT),
    present,
    future: [],
    steps: continues ? steps : steps + 1,
    last: { gesture, time },
  };
}

export function undo<State>(history: History<State>): History<State> {
  const { past, present, future, steps } = history;
  if (past.length === 0) return history;
  return {
    past: past.slice(0, -1),
    present: past[past.length - 1],
    future: [present, ...future],
    steps: steps + 1,
  };
}

export function redo<State>(history: History<State>): History<State> {
  const { past, present, future, steps } = history;
  if (future.length === 0) return history;
  return {
    past: [...past, present],
    present: future[0],
    future: future.slice(1),
    steps: steps + 1,
  };
}
