import type { Engine } from '../engines/engine';
import { openEngine, type OpenOptions } from '../engines/open';
import { labelOf, type EngineSpec } from '../engines/spec';
import { withTables } from '../engines/tables/launch';
import { commandLog } from './engine-log';
import { engineFailure } from './output';
import { commandTables, warnOnce } from './tables';

export interface NamedEngine {
  readonly engine: Engine;
  readonly name: string;
}

/** Like `openEngine`, but it applies the command's `--tables` and `--log`. */
export function startEngine(spec: EngineSpec, options: OpenOptions = {}): Promise<Engine> {
  const launch = commandLog()?.logged(openEngine) ?? openEngine;
  return withTables(launch, commandTables()?.folders, warnOnce)(spec, options);
}

/** Runs `use` with an engine, always closes it, and adds its name to any error. */
export async function withEngine<T>(
  spec: EngineSpec,
  use: (named: NamedEngine) => Promise<T>,
): Promise<T> {
  let name = labelOf(spec);
  let engine: Engine | undefined;
  try {
    engine = await startEngine(spec);
    name = spec.name ?? (await engine.describe()).name;
    return await use({ engine, name });
  } catch (error) {
    throw engineFailure(name, error);
  } finally {
    await engine?.close();
  }
}
