import type { BranchReport } from '../engine';
import { Answer } from '../state/answer.svelte';
import type { Assessing } from './assessing.svelte';
import type { Selection } from './selection.svelte';

/** How the picked model does on the picked branch. Call where effects can be made. */
export function followBranch(
  assessing: Assessing,
  selection: Selection,
): Answer<BranchReport & { node: number }> {
  const { session } = assessing;
  return new Answer<BranchReport & { node: number }>(() => session).follow(() => {
    const { model, branch: node } = selection;
    return (
      assessing.assessment &&
      (async () => ({ ...(await session.engine.ask(0, 'branch', model, node)), node }))
    );
  });
}
