import type { Named } from '../files';

export function fullName({ path }: Named): string {
  return path.join(' › ');
}

export function shortNames(leaves: readonly Named[]): string {
  return leaves.map(({ short_name }) => short_name).join(' + ');
}
