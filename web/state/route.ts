export type Page = 'explore' | 'lessons' | 'experiments';
export type Mode = 'normal' | 'present' | 'embed';

export const PAGES: { page: Page; name: string }[] = [
  { page: 'explore', name: 'Compare' },
  { page: 'lessons', name: 'Lessons' },
  { page: 'experiments', name: 'Experiments' },
];

/** An address, all of it in the hash: `#/[present|embed/]page[/detail][?query]`. */
export interface Route {
  mode: Mode;
  page: Page;
  /** What follows the page, such as the name of a lesson. */
  detail: string;
  query: string;
}

const PATTERN =
  /^#?\/?(?:(?:(present|embed)\/)?(explore|lessons|experiments)(?:\/([^?]*))?)?(?:\?(.*))?$/;

/** Undefined if the hash names no page. */
export function readRoute(hash: string): Route | undefined {
  const match = PATTERN.exec(hash);
  if (!match) return undefined;
  const [, mode = 'normal', page = 'explore', detail = '', query = ''] = match;
  return { mode: mode as Mode, page: page as Page, detail, query };
}

export function writeRoute(route: Partial<Route>): string {
  const { mode = 'normal', page = 'explore', detail, query } = route;
  const path = [mode === 'normal' ? '' : mode, page, detail].filter(Boolean).join('/');
  return `#/${path}${query ? `?${query}` : ''}`;
}
