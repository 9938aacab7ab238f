// A work's notice, and the text that holds many.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { groups } from 'd3-array';

export interface Notice {
  /** The work, with its version and the name of its licence. */
  title: string;
  /** Its licence and copyright notices, word for word. */
  texts: string[];
}

const RULE = '='.repeat(80);

/** One of the texts that no installed package holds. */
export const keptText = (name: string): string =>
  readFileSync(path.join('scripts/licences/texts', name), 'utf8');

/** Each text stands once, under all the works that carry it. Throws if a work has none. */
export function writeNotices(notices: Notice[]): string {
  const bare = notices.filter(({ texts }) => !texts.some((text) => text.trim()));
  if (bare.length > 0) {
    throw new Error(`No licence text was found for ${bare.map(({ title }) => title).join(', ')}.`);
  }
  const pairs = notices.flatMap(({ title, texts }) => texts.map((text) => ({ title, text })));
  const parts = groups(pairs, ({ text }) => text.trim().replace(/\s+/g, ' ')).map(([, same]) => {
    const titles = new Set(same.map(({ title }) => title));
    const text = same[0].text.replaceAll('\r', '').replace(/^\s*\n/, '');
    return [RULE, ...titles, RULE, '', text.trimEnd(), ''].join('\n');
  });
  const opening = 'The licences of NHSVM Explorer, and of the works by others that it holds.\n';
  return [opening, ...parts].join('\n');
}
