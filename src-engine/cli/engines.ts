import type { Engine } from '../engines/engine';
import { openEngine } from '../engines/open';
import { labelOf, type EngineSpec } from '../engines/spec';
import { engineFailure } from './output';

export interface NamedEngine {
  readonly engine: Engine;
  readonly name: string;
}

/** Lends out an engine, closes it whatever happens, and puts its name on any failure. */
export async function withEngine<T>(
  spec: EngineSpec,
  use: (named: NamedEngine) => Promise<T>,
): Promise<T> {
  let name = labelOf(spec);
  let engine: Engine | undefined;
  try {
    engine = await openEngine(spec);
    name = spec.name ?? (await engine.describe()).name;
    return await use({ engine, name });
  } catch (error) {
    throw engineFailure(name, error);
  } finally {
    await engine?.close();
  }
}
