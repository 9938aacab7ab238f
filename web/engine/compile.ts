import { download } from './download';

/** Compiles a WebAssembly module once, so that every worker can be handed the result. */
export async function compileWasm(url: string): Promise<WebAssembly.Module> {
  const response = await download(url);
  // Compiling during the download needs this type, which not every static host sends.
  return response.headers.get('content-type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
