import { untrack } from 'svelte';
import { cubicInOut } from 'svelte/easing';
import { prefersReducedMotion, Tween } from 'svelte/motion';
import { CHANGE_MS } from '../map/fade';

type Values = readonly number[] | undefined;

/**
 * Values that glide to their new state when `cause` changes, and otherwise follow at once.
 * Call where effects can be made.
 */
export function gliding(
  values: () => Values,
  cause: () => string | undefined,
): { readonly current: Values } {
  const progress = new Tween(1, { duration: CHANGE_MS, easing: cubicInOut });
  let start = $state.raw<Values>();
  let [shown, known]: [Values, string | undefined] = [undefined, undefined];
  const current = $derived.by(() => {
    const [target, share, from] = [values(), progress.current, start];
    if (share === 1 || from?.length !== target?.length) return target;
    return target?.map((value, node) => share * value + (1 - share) * (from?.[node] ?? 0));
  });
  $effect.pre(() => {
    const now = cause();
    untrack(() => {
      if (known !== undefined && now !== known && !prefersReducedMotion.current) {
        start = shown;
        void progress.set(0, { duration: 0 });
        progress.target = 1;
      }
      known = now;
    });
  });
  $effect(() => {
    shown = current;
  });
  return {
    get current() {
      return current;
    },
  };
}
