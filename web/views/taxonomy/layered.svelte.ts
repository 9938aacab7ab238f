import type { Excerpt } from './excerpt';
import { hasSharedChild, treeLayout, type Layout } from './layout';

let dagLayout = $state.raw<(excerpt: Excerpt) => Layout>();
/** Every column draws the same excerpt, and the layered layout is too slow to repeat for each. */
let last: { key: string; layout: Layout } | undefined;

/** Lays an excerpt out, as a tree for as long as the DAG library is still loading. */
export function layoutOf(excerpt: Excerpt): Layout {
  if (!hasSharedChild(excerpt)) return treeLayout(excerpt);
  if (!dagLayout) {
    import('./dagLayout').then(
      (module) => (dagLayout = module.dagLayout),
      // The tree layout shows every edge too, only with more crossings.
      () => undefined,
    );
    return treeLayout(excerpt);
  }
  const key = JSON.stringify([...excerpt.children]);
  if (last?.key !== key) last = { key, layout: dagLayout(excerpt) };
  return last.layout;
}
