import { EngineError, type EngineDescription } from './engine';
import { openEngine } from './open';
import { PROTOCOLS, type EngineSpec, type Program } from './spec';

/** Most engines answer at once. One that is slow to start gets a second, longer round. */
const PATIENCE_MS = [1500, 15_000];

export interface Detected {
  readonly spec: EngineSpec;
  readonly description: EngineDescription;
}

async function greet(spec: EngineSpec, startupMs?: number): Promise<Detected> {
  const engine = await openEngine({ ...spec, startupMs });
  return { spec, description: await engine.describe().finally(() => engine.close()) };
}

/** Greets a program in each protocol in turn, each time in a fresh process. */
async function greetInTurn(program: Program, patienceMs: readonly number[]): Promise<Detected> {
  let first: unknown;
  for (const startupMs of patienceMs) {
    let wasAnySlow = false;
    for (const kind of PROTOCOLS) {
      try {
        return await greet({ ...program, kind }, startupMs);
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

/** A JavaScript file is first taken for a module, though it may also be a program of its own. */
export function detectProtocol(program: Program, patienceMs = PATIENCE_MS): Promise<Detected> {
  if (!/\.[cm]?js$/i.test(program.command)) return greetInTurn(program, patienceMs);
  return greet({ ...program, kind: 'module' }, patienceMs.at(-1)).catch((asModule: unknown) =>
    greetInTurn(program, patienceMs).catch(() => Promise.reject(asModule)),
  );
}
