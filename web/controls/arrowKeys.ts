/** The line that a key leads to from `line`, among `count`; undefined for any other key. */
export function lineAfter(
  { key, altKey }: KeyboardEvent,
  line: number,
  count: number,
): number | undefined {
  const moves: Record<string, number | undefined> = {
    ArrowDown: line + 1,
    ArrowUp: line - 1,
    PageDown: line + 10,
    PageUp: line - 10,
    Home: 0,
    End: count,
  };
  const next = altKey ? undefined : moves[key];
  return next === undefined ? undefined : Math.max(0, Math.min(count - 1, next));
}

/** Lets arrow keys move the focus among an element's buttons, so that Tab need stop at only one. */
export function arrowKeys(holder: HTMLElement): () => void {
  const onkeydown = (event: KeyboardEvent): void => {
    const buttons = [...holder.querySelectorAll('button')];
    const next = lineAfter(
      event,
      buttons.findIndex((button) => button === event.target),
      buttons.length,
    );
    if (next === undefined) return;
    event.preventDefault();
    buttons.at(next)?.focus();
  };
  holder.addEventListener('keydown', onkeydown);
  return () => holder.removeEventListener('keydown', onkeydown);
}
