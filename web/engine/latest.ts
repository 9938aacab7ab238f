/**
 * Lets one call run at a time. Calls made meanwhile collapse into one with the newest arguments,
 * and all of them get its result.
 */
export function latest<Arguments extends unknown[], Result>(
  call: (...args: Arguments) => Promise<Result>,
): (...args: Arguments) => Promise<Result> {
  let running: Promise<unknown> = Promise.resolve();
  let waiting: Promise<Result> | undefined;
  let newest: Arguments;
  return (...args) => {
    newest = args;
    if (!waiting) {
      waiting = running.then(() => {
        waiting = undefined;
        return call(...newest);
      });
      running = waiting.catch(() => undefined);
    }
    return waiting;
  };
}
