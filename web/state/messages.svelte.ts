import { untrack } from 'svelte';

export interface Message {
  kind: 'info' | 'warning' | 'error';
  text: string;
  /** Whether it tells of a change that Undo takes back. */
  isOfChange?: boolean;
}

const MOST_SHOWN = 3;

/** What the page has to tell the reader. The shell shows these on every page until dismissed. */
class Messages {
  list = $state.raw<Message[]>([]);

  say(kind: Message['kind'], text: string, isOfChange = false): void {
    const others = untrack(() => this.list).filter((message) => message.text !== text);
    this.list = [...others, { kind, text, isOfChange }].slice(-MOST_SHOWN);
  }

  sayUntilUndone(text: string): void {
    this.say('info', text, true);
  }

  withdrawChanges(): void {
    this.list = this.list.filter(({ isOfChange }) => !isOfChange);
  }

  dismiss(message: Message): void {
    this.list = this.list.filter((other) => other !== message);
  }
}

export const messages = new Messages();

/** An error's message as a sentence. The engine's start in lower case and have no full stop. */
export function reason(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  // No lookbehind here: a browser without it could not even parse this, to say what it lacks.
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/[^.?!]$/, '$&.');
}
