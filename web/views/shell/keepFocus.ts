// A control that removes or disables itself would drop a keyboard user at the top of the page.

/** A change may come from a worker, a little after the key. */
const LOOKS_MS = [0, 150, 600];
const STOPS =
  ':is(a[href], button, input, select, textarea, summary, [tabindex]):not(:disabled, [tabindex="-1"], [hidden])';

/** After an action, gives a lost focus to the nearest control around where it was. */
export function keepFocus({ target, key }: KeyboardEvent): void {
  if (!(target instanceof HTMLElement) || !['Enter', ' ', 'Escape'].includes(key)) return;
  const around: HTMLElement[] = [];
  for (let outer = target.parentElement; outer; outer = outer.parentElement) around.push(outer);
  const restore = (): void => {
    const { activeElement: active, body } = document;
    const isGone = !target.isConnected || target.matches(':disabled');
    if (!isGone || (active !== body && active !== target)) return;
    const stops = around
      .filter(({ isConnected }) => isConnected)
      .map((outer) =>
        [...outer.querySelectorAll<HTMLElement>(STOPS)].find(
          (stop) => stop.getClientRects().length > 0,
        ),
      );
    stops.find(Boolean)?.focus({ preventScroll: true });
  };
  for (const wait of LOOKS_MS) setTimeout(restore, wait);
}
