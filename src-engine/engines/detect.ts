import { EngineError, type EngineDescription } from './engine';
import { openEngine } from './open';
import { PROTOCOLS, type EngineSpec, type Program } from './spec';

/** Most engines answer at once. One that is slow to start gets a second, longer round. */
const PATIENCE_MS = [1500, 15_000];

export interface Detected {
  readonly spec: EngineSpec;
  readonly description: EngineDescription;
}

/** Greets a program in each protocol in turn, each time in a fresh process. */
export async function detectProtocol(
  program: Program,
  patienceMs = PATIENCE_MS,
): Promise<Detected> {
  let first: unknown;
  for (const startupMs of patienceMs) {
    let wasAnySlow = false;
    for (const kind of PROTOCOLS) {
      try {
        const engine = await openEngine({ ...program, kind, startupMs });
        return {
          spec: { ...program, kind },
          description: await engine.describe().finally(() => engine.close()),
        };
      } catch (error) {
        if (!(error instanceof EngineError) || error.message.startsWith('cannot run')) throw error;
        wasAnySlow ||= error.message.includes('did not answer');
        first ??= error;
      }
    }
    if (!wasAnySlow) break;
  }
  const { message, lastOutput } = first as EngineError;
  const names = PROTOCOLS.map((kind) => kind.toUpperCase()).join(', ');
  throw new EngineError('start', `it speaks none of ${names}: ${message}`, lastOutput);
}
