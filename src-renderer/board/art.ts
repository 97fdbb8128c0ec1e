import { ART_URLS } from '../../src-engine/diagram/art';

const images = new Map<string, HTMLImageElement>();
const rasters = new Map<string, HTMLCanvasElement>();
const KEPT_RASTERS = 120;

export function artUrl(name: string): string | undefined {
  return ART_URLS.get(name);
}

export async function loadArt(): Promise<void> {
  await Promise.all(
    [...ART_URLS].map(([name, url]) => {
      const image = Object.assign(new Image(), { src: url });
      images.set(name, image);
      return new Promise((resolve) => (image.onload = image.onerror = resolve));
    }),
  );
}

/** Drawn once at the exact size, since drawing SVG is slow and scaling a bitmap blurs it. */
export function rasterOf(name: string, pixels: number): HTMLCanvasElement {
  const key = `${name} ${pixels}`;
  let canvas = rasters.get(key);
  if (!canvas) {
    if (rasters.size >= KEPT_RASTERS) rasters.clear();
    canvas = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
    const image = images.get(name);
    if (image) canvas.getContext('2d')?.drawImage(image, 0, 0, pixels, pixels);
    rasters.set(key, canvas);
  }
  return canvas;
}
