import { join } from 'node:path';
import { z } from 'zod';
import { homeFolder } from '../storage/home';
import { readStore, type StoreFormat } from '../storage/json-store';
import { EXTERNAL_KINDS, parseEngineSpec, type EngineSpec } from './spec';

/** An engine in the user's list. */
export type SavedEngine = EngineSpec & { readonly id: string; readonly name: string };

export interface EngineList {
  readonly engines: readonly SavedEngine[];
}

const optionValuesSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));

const common = {
  name: z.string().optional(),
  options: optionValuesSchema.optional(),
  startupMs: z.int().positive().optional(),
};

export const specSchema = z.discriminatedUnion('kind', [
  z.object({ ...common, kind: z.enum(['builtin', 'random']) }),
  z.object({
    ...common,
    kind: z.enum(EXTERNAL_KINDS),
    command: z.string(),
    args: z.array(z.string()).optional(),
    folder: z.string().optional(),
  }),
]);

export const savedEngineSchema = specSchema.and(z.object({ id: z.string(), name: z.string() }));

export const engineListFormat: StoreFormat<EngineList> = {
  version: 1,
  schema: z.object({ engines: z.array(savedEngineSchema) }),
  empty: { engines: [{ id: 'builtin', name: 'Built-in', kind: 'builtin' }] },
};

export function engineListPath(): string {
  return join(homeFolder(), 'engines.json');
}

/** Reads an engine as it is written on the command line, where it may be one from the user's list. */
export function resolveEngine(text: string): EngineSpec {
  const saved = readStore(engineListPath(), engineListFormat);
  const spec = parseEngineSpec(text, saved.ok ? saved.value.engines : []);
  if (spec.ok) return spec.value;
  throw new Error(
    saved.ok ? spec.error : `${spec.error} (${engineListPath()} could not be read: ${saved.error})`,
  );
}
