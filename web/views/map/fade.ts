import { prefersReducedMotion } from 'svelte/motion';

export const CHANGE_MS = 450;

/** Lays what the figure's canvases show now over them, and lets it fade into whatever they show next. */
export function fadeOver(figure: HTMLElement): void {
  const layers = [...figure.querySelectorAll('canvas')].filter(
    ({ width, height }) => width * height > 0,
  );
  if (prefersReducedMotion.current || layers.length === 0) return;
  const { width, height } = layers[0];
  const past = Object.assign(document.createElement('canvas'), { width, height });
  for (const layer of layers) past.getContext('2d')?.drawImage(layer, 0, 0);
  Object.assign(past.style, {
    position: 'absolute',
    inset: '0',
    width: '100%',
    height: '100%',
    background: 'var(--surface)',
    pointerEvents: 'none',
  });
  figure.append(past);
  past.animate({ opacity: [1, 0] }, { duration: CHANGE_MS, easing: 'ease-in-out' }).onfinish = () =>
    past.remove();
}
