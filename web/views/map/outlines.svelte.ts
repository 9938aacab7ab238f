// The lines of the real map that a scene's places lie on. They are fetched when first wanted.
import states from '../../../generated/tables/states.json?url';
import type { Source } from '../../engine';
import { download } from '../../engine/download';

let lines = $state.raw<number[][][]>([]);
let isAsked = false;

/** Empty until they arrive; a map can do without them. */
export function outlinesOf(kind: Source['kind'] | undefined): number[][][] {
  if (kind !== 'airports') return [];
  if (!isAsked) {
    isAsked = true;
    download(states)
      .then(async (response) => (lines = await response.json()))
      .catch(() => (isAsked = false));
  }
  return lines;
}
