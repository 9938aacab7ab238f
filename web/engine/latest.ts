/**
 * Lets one call run at a time. Calls made meanwhile collapse into one with the newest arguments,
 * and all of them get its result.
 */
export function latest<Arguments extends unknown[], Result>(
  call: (...args: Arguments) => Promise<Result>,
): (...args: Arguments) => Promise<Result> {
  // Arguments and results can hold a whole frame, so neither is kept beyond its call.
  let running: Promise<void> = Promise.resolve();
  let waiting: { args: Arguments; result: Promise<Result> } | undefined;
  const forget = (): void => undefined;
  return (...args) => {
    if (waiting) {
      waiting.args = args;
      return waiting.result;
    }
    const next = {
      args,
      result: running.then((): Promise<Result> => {
        waiting = undefined;
        return call(...next.args);
      }),
    };
    waiting = next;
    running = next.result.then(forget, forget);
    return next.result;
  };
}
