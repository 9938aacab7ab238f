import { readRoute } from './route';

/**
 * Whether the explorer began as an embedded frame. Such a one takes its page's messages, so it
 * must never open the visitor's store, wherever it goes next.
 */
export const isFramed: boolean =
  typeof window !== 'undefined' &&
  window.parent !== window &&
  readRoute(location.hash)?.mode === 'embed';
