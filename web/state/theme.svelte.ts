import { MediaQuery } from 'svelte/reactivity';

const STORAGE_KEY = 'nhsvm-theme';

function storedChoice(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

/** Light or dark: the system's choice until the reader makes their own. */
class Theme {
  #system = new MediaQuery('prefers-color-scheme: dark');
  #choice = $state(storedChoice());

  get dark(): boolean {
    return this.#choice ? this.#choice === 'dark' : this.#system.current;
  }

  toggle(): void {
    this.#choice = this.dark ? 'light' : 'dark';
    try {
      localStorage.setItem(STORAGE_KEY, this.#choice);
    } catch {
      // Without storage the choice still holds for this visit.
    }
  }
}

export const theme = new Theme();
