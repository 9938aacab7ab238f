// The solver counts work, not time. This is where one becomes the other.

/** About a millisecond of solving. */
export const WORK = 600_000;

/** Calls `step` until it returns false or the time is up. Says whether there is more to do. */
export function repeatFor(milliseconds: number, step: () => boolean): boolean {
  const end = performance.now() + milliseconds;
  while (step()) if (performance.now() >= end) return true;
  return false;
}

/** Lets waiting messages in. A timer would add 4 ms each time, and far more in a hidden tab. */
export function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
