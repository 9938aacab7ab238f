import type { Session } from '../state/session.svelte';

/** Calls `tell` with the number of corrected labels, whenever the engine has accepted a change to them. */
export function onCorrections(session: Session, tell: (count: number) => unknown): void {
  let known = '[]';
  $effect.root(() => {
    $effect(() => {
      const corrections = session.accepted.scene.corrections ?? [];
      if (known !== (known = JSON.stringify(corrections))) tell(corrections.length);
    });
  });
}
