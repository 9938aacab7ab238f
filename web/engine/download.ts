/** Fetches one of the explorer's own files. */
export async function download(url: string): Promise<Response> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error('Part of the explorer could not be loaded. Check the connection and try again.');
}
