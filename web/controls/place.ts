const MARGIN = 8;

/** Puts a fixed panel under its anchor, or over it where there is no room, within the window. */
export function placeNear(panel: HTMLElement, anchor: Element): void {
  const { left, width, top, bottom } = anchor.getBoundingClientRect();
  const centred = left + (width - panel.offsetWidth) / 2;
  const rightmost = document.documentElement.clientWidth - panel.offsetWidth - MARGIN;
  const fitsBelow = bottom + panel.offsetHeight + 2 * MARGIN < innerHeight;
  const above = Math.max(MARGIN, top - panel.offsetHeight - MARGIN);
  panel.style.left = `${Math.max(MARGIN, Math.min(centred, rightmost))}px`;
  panel.style.top = `${fitsBelow ? bottom + MARGIN : above}px`;
}
