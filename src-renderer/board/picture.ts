import { makeDiagram } from '../../src-engine/diagram/diagram';
import { svgUrl } from '../../src-engine/diagram/svg';
import { titleOf } from '../../src-engine/records/summary';
import { ask } from '../state/bridge';
import { notices } from '../state/notices.svelte';
import type { OpenGame } from '../state/open-game.svelte';

function svgOf({ game, node, lastMove }: OpenGame, flipped: boolean): string {
  return makeDiagram(game, node.position, { flipped, last: lastMove, arrows: node.arrows });
}

async function pngOf(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgUrl(svg) });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return canvas.convertToBlob();
}

export async function copyPicture(open: OpenGame, flipped: boolean): Promise<void> {
  await navigator.clipboard.write([
    new ClipboardItem({ 'image/png': await pngOf(svgOf(open, flipped)) }),
  ]);
  notices.tell('Copied the picture');
}

export async function exportPicture(open: OpenGame, flipped: boolean): Promise<void> {
  const svg = svgOf(open, flipped);
  const png = new Uint8Array(await (await pngOf(svg)).arrayBuffer());
  const name = await ask('exportPicture', {
    suggestedName: titleOf(open.record).slice(0, 100),
    svg,
    png,
  });
  if (name) notices.tell(`Saved ${name}`);
}
