import { untrack } from 'svelte';
import { latest } from '../engine';
import type { Graph } from './graph';
import { reason } from './messages.svelte';
import type { SessionView } from './sessionView';

type Ask<Value> = () => Promise<Value>;

/** The engine's answer to a question, asked again whenever the models or the question change. */
export class Answer<Value> {
  #reply = $state.raw<{ graph: Graph; value?: Value; error?: string }>();
  /** Whether `value` is about to be replaced. */
  isPending = $state(false);
  readonly #session: () => SessionView;

  constructor(session: () => SessionView) {
    this.#session = session;
  }

  /** Answers hold node numbers, so one about an earlier taxonomy is withheld. */
  get value(): Value | undefined {
    return this.#reply?.graph === this.#session().graph ? this.#reply.value : undefined;
  }

  get error(): string | undefined {
    return this.#reply?.error;
  }

  /** Call where effects can be made. `question` gives undefined while there is nothing to ask. */
  follow(question: () => Ask<Value> | undefined): this {
    /** The newest question, while there is one. */
    let wanted: Ask<Value> | undefined;
    const put = latest(async (ask: Ask<Value>, graph: Graph) => {
      const reply = await ask().then(
        (value) => ({ graph, value }),
        (error: unknown) => ({ graph, error: reason(error) }),
      );
      if (wanted) this.#reply = reply;
      if (wanted === ask) this.isPending = false;
    });
    $effect(() => {
      const ask = question();
      const { frame, graph } = this.#session();
      wanted = ask;
      this.isPending = Boolean(ask && frame);
      if (ask && frame) untrack(() => void put(ask, graph));
      else this.#reply = undefined;
    });
    return this;
  }
}
