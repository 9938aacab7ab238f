// What the page's benchmark does to a slider.

/**
 * Runs in the page. Moves a slider from end to end and back, a move at a time. Each time is from
 * the input event to the end of the frame that shows its result.
 * @param {HTMLInputElement} slider
 * @param {number} notches
 */
export async function sweep(slider, notches) {
  const columns = /** @type {Element} */ (document.querySelector('[data-settled]'));
  /** @type {() => Promise<number>} */
  const painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(undefined);
      }),
    );
  /** @type {(selector: string) => Promise<number>} */
  const shown = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!columns.matches(selector) || columns.closest('[data-painting]')) return;
        observer.disconnect();
        resolve(painted());
      });
      for (const element of [columns, document.documentElement])
        observer.observe(element, { attributes: true });
    });

  const [min, max, stride] = [+slider.min, +slider.max, notches * +slider.step];
  const count = Math.round((max - min) / stride);
  const moves = [];
  for (let move = 0; move <= 2 * count; move++) {
    const ends = Promise.all([shown('[aria-busy=false]'), shown('[data-settled=true]')]);
    const start = performance.now();
    slider.valueAsNumber = min + Math.abs(count - move) * stride;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    const [first, last] = await ends;
    const certified = columns.querySelectorAll('[data-status=converged]').length === 4;
    moves.push({ first: first - start, last: last - start, certified });
  }
  // The first move is the jump to the slider's end.
  return moves.slice(1);
}
