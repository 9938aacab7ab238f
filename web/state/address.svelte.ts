import { readScene, shortenScene, type Scene } from '../engine';
import { readQuery, writeQuery } from './link';
import { readRoute, writeRoute, type Mode, type Route } from './route';

const HOME: Route = { mode: 'normal', page: 'explore', detail: '', query: '' };

/** The browser's address, as reactive state. */
class Address {
  #hash = $state(location.hash);
  readonly #parsed = $derived(readRoute(this.#hash));
  readonly route: Route = $derived(this.#parsed ?? HOME);
  readonly mode: Mode = $derived(this.route.mode);
  readonly isKnown: boolean = $derived(this.#parsed !== undefined);

  constructor() {
    addEventListener('popstate', () => (this.#hash = location.hash));
  }

  /** A link to another page, in the present mode. */
  href(route: Partial<Route>): string {
    return writeRoute({ mode: this.mode, ...route });
  }

  /** Changes part of the address, as following a link would. */
  go(change: Partial<Route>): void {
    location.hash = writeRoute({ ...this.route, ...change });
  }

  /** Notes the page's own state in the address, without announcing a navigation. */
  write(query: string, state: unknown, how: 'pushState' | 'replaceState'): void {
    history[how](state, '', writeRoute({ ...this.route, query }));
    this.#hash = location.hash;
  }
}

export const address = new Address();

export function usesUpload(scene: Scene): boolean {
  return 'key' in scene.source;
}

/** Empty for uploaded data: even its edits would give away the names of its classes. */
export function sceneQuery(scene: Scene): string {
  return usesUpload(scene) ? '' : writeQuery(shortenScene(scene));
}

/** Throws an error that says what is wrong with the query. */
export function sceneFromQuery(query: string): Scene {
  return readScene(readQuery(query));
}

/** A link that opens the scene in the explorer. */
export function sceneHref(scene: Scene, mode: Mode = 'normal'): string {
  return writeRoute({ mode, query: sceneQuery(scene) });
}
