/** Long enough for any browser to have begun the download. */
const KEEP_MS = 60_000;

/** Hands a file to the browser's downloads. */
export function save(name: string, content: Blob | string): void {
  // Without a byte-order mark, Excel reads a CSV's accents in the wrong code page.
  const mark = name.endsWith('.csv') ? '\ufeff' : '';
  const url = URL.createObjectURL(
    typeof content === 'string' ? new Blob([mark, content]) : content,
  );
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_MS);
}
