import type { Named } from '../files';

export function fullName({ path }: Named): string {
  return path.join(' › ');
}

export function shortNames(leaves: readonly Named[]): string {
  return leaves.map(({ path }) => path.at(-1)).join(' + ');
}
