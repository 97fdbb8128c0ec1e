import type { EngineOption } from '../../engine';
import { makeHubLine, numberIn, type HubLine } from './lines';

/** A `real` becomes text, since a spin holds only whole numbers. */
export function parseParam(line: HubLine): EngineOption | undefined {
  const [name, value = '', type] = ['name', 'value', 'type'].map((field) => line.fields.get(field));
  if (!name) return undefined;
  if (type === 'bool') return { name, type: 'check', default: value === 'true' };
  if (type === 'enum') {
    const listed = line.fields.get('values')?.split(/\s+/).filter(Boolean) ?? [];
    return { name, type: 'combo', default: value, choices: [...new Set([...listed, value])] };
  }
  if (type !== 'int') return { name, type: 'string', default: value };
  const [initial = 0, min = -(2 ** 31), max = 2 ** 31 - 1] = ['value', 'min', 'max'].map((field) =>
    numberIn(line, field),
  );
  return { name, type: 'spin', default: initial, min, max };
}

/** Hub's names are lower case, with hyphens. */
export function paramName(option: EngineOption): string {
  return option.name.toLowerCase().replaceAll(' ', '-');
}

/** Hub has no buttons. */
export function makeParam(option: EngineOption): string | undefined {
  if (option.type === 'button') return undefined;
  const head = { name: paramName(option), value: option.default };
  if (option.type === 'spin')
    return makeHubLine('param', { ...head, type: 'int', min: option.min, max: option.max });
  if (option.type === 'combo')
    return makeHubLine('param', { ...head, type: 'enum', values: option.choices.join(' ') });
  return makeHubLine('param', { ...head, type: option.type === 'check' ? 'bool' : 'string' });
}
