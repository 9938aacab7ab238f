import type { Attachment } from 'svelte/attachments';
import type { Session } from '../state/session.svelte';

/** A part of a formula that is also a part of the figure. */
export interface Term {
  /** In TeX. */
  symbol: string;
  meaning: string;
  colour: string;
  /** The node that lights up with it in the explorer's figures. */
  node?: number;
}

/** A page's terms, and which of them the reader is pointing at. */
export class Terms {
  readonly #define: () => Record<string, Term>;
  readonly #sessions: Session[];
  #pointed = $state<string>();

  constructor(define: () => Record<string, Term>, ...sessions: Session[]) {
    this.#define = define;
    this.#sessions = sessions;
  }

  get all(): Record<string, Term> {
    return this.#define();
  }

  /** Gives an element the term's colour, and lights it together with the term's other elements. */
  link(id: string | undefined): Attachment<HTMLElement> {
    return (element) => {
      if (id === undefined) return;
      const listening = new AbortController();
      const { signal } = listening;
      for (const type of ['pointerenter', 'focus']) {
        element.addEventListener(type, () => this.#point(id, element), { signal });
      }
      for (const type of ['pointerleave', 'blur']) {
        element.addEventListener(type, () => this.#point(undefined, element), { signal });
      }
      element.dataset.term = id;
      $effect(() => {
        element.style.setProperty('--term', this.all[id].colour);
        element.toggleAttribute('data-lit', this.#isLit(id));
      });
      return () => {
        listening.abort();
        for (const name of ['data-term', 'data-lit']) element.removeAttribute(name);
      };
    };
  }

  #isLit(id: string): boolean {
    if (this.#pointed) return this.#pointed === id;
    const { node } = this.all[id];
    return node !== undefined && this.#sessions.some(({ pointing }) => pointing.hovered === node);
  }

  #point(id: string | undefined, source: HTMLElement): void {
    this.#pointed = id;
    // The explorer's figures know better than the term which node the pointer is on.
    if (source.querySelector('[role=application]')) return;
    for (const { pointing } of this.#sessions) pointing.hover(id ? this.all[id].node : undefined);
  }
}
