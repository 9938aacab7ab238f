// Writes licences.txt beside a bundle. The build fails if a package in it has no licence text.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import license, { type Dependency } from 'rollup-plugin-license';
import type { Plugin } from 'vite';
import { writeNotices, type Notice } from '../licences/notice.ts';

export const LICENCES = 'licences.txt';

/** @param others the notices of what the bundle holds besides npm packages */
export function licences(others: () => Notice[]): Plugin[] {
  const packages: Dependency[] = [];
  // Vite's own `build.license` does not look into workers.
  const collector = (): Plugin => ({
    ...(license({
      cwd: path.join(import.meta.dirname, '../..'),
      thirdParty: {
        includePrivate: true,
        multipleVersions: true,
        output: (found) => void packages.push(...found),
      },
    }) as Plugin),
    apply: 'build',
  });
  const writer: Plugin = {
    name: 'licences',
    apply: 'build',
    config: () => ({ worker: { plugins: () => [collector()] } }),
    generateBundle(_, bundle) {
      // The collector sees only JavaScript.
      const unseen = [
        ...[...this.getModuleIds()].filter((id) => id.endsWith('.css')),
        ...Object.values(bundle).flatMap((file) =>
          file.type === 'asset' ? file.originalFileNames : [],
        ),
      ].find(
        (file) =>
          file.includes('node_modules/') &&
          !packages.some(({ name }) => file.includes(`node_modules/${name}/`)),
      );
      if (unseen) this.error(`No licence text was found for ${unseen}.`);

      const own = { title: 'NHSVM Explorer (MIT)', texts: [readFileSync('LICENSE', 'utf8')] };
      const bundled = packages.map(noticeOf).sort((a, b) => a.title.localeCompare(b.title, 'en'));
      const source = writeNotices([own, ...bundled, ...others()]);
      // The byte-order mark tells a browser the encoding, which a plain host does not.
      this.emitFile({ type: 'asset', fileName: LICENCES, source: `\ufeff${source}` });
    },
  };
  return [collector(), writer];
}

function noticeOf({ name, version, license, licenseText, noticeText }: Dependency): Notice {
  const texts = licenseText ? [licenseText, ...(noticeText ? [noticeText] : [])] : [];
  return { title: `${name} ${version} (${license})`, texts };
}
