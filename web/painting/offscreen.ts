// The painting worker's side: it answers each order with a bitmap.
import { transfer } from 'comlink';
import { Easel, type Batch } from './easel';

export interface Painted {
  bitmap: ImageBitmap;
  targets: Float64Array;
}

export type Face = [address: string, descriptors: FontFaceDescriptors];

const easel = new Easel();
let canvas: OffscreenCanvas | undefined;

export const offscreen = {
  /** A worker has none of the page's fonts. One that cannot be had leaves the system's. */
  async loadFonts(family: string, faces: Face[]): Promise<void> {
    const { fonts } = globalThis as { fonts?: FontFaceSet };
    const load = async ([address, descriptors]: Face): Promise<unknown> =>
      fonts?.add(await new FontFace(family, `url("${address}")`, descriptors).load());
    await Promise.allSettled(faces.map(load));
  },

  paint(batch: Batch): Painted[] {
    const own = (canvas ??= new OffscreenCanvas(1, 1));
    const context = own.getContext('2d');
    if (!context) throw new Error('A worker cannot paint in this browser.');
    easel.restock(batch);
    const painted = batch.orders.map((order) => ({
      targets: easel.paint(context, batch.inks, order),
      bitmap: own.transferToImageBitmap(),
    }));
    return transfer(
      painted,
      painted.map(({ bitmap }) => bitmap),
    );
  },
};
