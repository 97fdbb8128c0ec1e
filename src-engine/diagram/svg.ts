import type { Shape } from '../games/view';
import { ART_URLS } from './art';

/** Pixels for a board unit. Some renderers will not draw text that is under a pixel high. */
const SVG_UNIT = 100;

const escape = (text: string): string =>
  text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const scaled = (length: number): number => Number((length * SVG_UNIT).toFixed(2));

/** Numbers are lengths in board units. */
function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? scaled(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

/** SVG 1.1, which drawing programs read, has no opacity within a colour. */
function colour(name: 'fill' | 'stroke', value = 'none'): Record<string, string | undefined> {
  const alpha = value.length === 9 ? (parseInt(value.slice(7), 16) / 255).toFixed(2) : undefined;
  return { [name]: value.slice(0, 7), [`${name}-opacity`]: alpha };
}

/** The picture's own elements, since many programs do not follow an image within an image. */
function inlineArt(name: string): string {
  const source = atob(ART_URLS.get(name)?.split(',')[1] ?? '');
  const size = Number(/width="(\d+)"/.exec(source)?.[1] ?? 1);
  const half = SVG_UNIT / 2;
  return element(
    'g',
    { transform: `translate(-${half} -${half}) scale(${SVG_UNIT / size})` },
    source.replace(/<\/?svg[^>]*>/g, ''),
  );
}

function shapeSvg(shape: Shape): string {
  if (shape.kind === 'art') return inlineArt(shape.name);
  if (shape.kind === 'text') {
    const { x, y, size, fill, text } = shape;
    return element(
      'text',
      { x, y: y + size * 0.36, 'font-size': size, ...colour('fill', fill) },
      escape(text),
    );
  }
  const paint = {
    ...colour('fill', shape.fill),
    ...(shape.stroke && colour('stroke', shape.stroke)),
    'stroke-width': shape.strokeWidth,
  };
  if (shape.kind === 'polygon')
    return element('polygon', { points: shape.points.map(scaled).join(' '), ...paint });
  if (shape.kind === 'circle')
    return element('circle', { cx: shape.x, cy: shape.y, r: shape.radius, ...paint });
  const { x, y, width, height, radius } = shape;
  return element('rect', { x, y, width, height, rx: radius, ...paint });
}

export interface Group {
  readonly shapes: readonly Shape[];
  readonly x?: number;
  readonly y?: number;
}

export function makeSvg(
  box: { x?: number; y?: number; width: number; height: number },
  groups: readonly Group[],
): string {
  const { x = 0, y = 0, width, height } = box;
  const content = groups.map((group) =>
    element(
      'g',
      { transform: `translate(${scaled(group.x ?? 0)} ${scaled(group.y ?? 0)})` },
      group.shapes.map(shapeSvg).join(''),
    ),
  );
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: [x, y, width, height].map(scaled).join(' '),
    'font-family': 'Noto Sans, Segoe UI, Helvetica, DejaVu Sans, sans-serif',
    'font-weight': '600',
    'text-anchor': 'middle',
  };
  return `${element('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
}

export function svgUrl(svg: string): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
