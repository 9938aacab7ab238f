/** Sharp on dense screens and in print. */
const SCALE = 2;

/** The pixels of an SVG that the page is already showing. */
export async function pngOf(image: HTMLImageElement): Promise<Blob> {
  await image.decode();
  const canvas = new OffscreenCanvas(SCALE * image.naturalWidth, SCALE * image.naturalHeight);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot make a PNG. The SVG has the same picture.');
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
