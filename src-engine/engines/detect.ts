import { StartError, type EngineDescription } from './engine';
import { openEngine } from './open';
import { PROTOCOLS, type EngineSpec, type Program, type Protocol } from './spec';

/** Most engines answer at once. One that is slow to start gets a second, longer try. */
const PATIENCE_MS = [1500, 15_000];

/** XBoard comes before NBoard, whose greeting is a ping that XBoard engines answer too. */
const ORDER: readonly Protocol[] = ['uci', 'xboard', 'hub', 'gtp', 'nboard'];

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
  let first: StartError | undefined;
  for (const startupMs of patienceMs) {
    let wasAnySlow = false;
    for (const kind of ORDER) {
      try {
        return await greet({ ...program, kind }, startupMs);
      } catch (error) {
        if (!(error instanceof StartError) || error.reason === 'start') throw error;
        wasAnySlow ||= error.reason === 'stall';
        first ??= error;
      }
    }
    if (!wasAnySlow) break;
  }
  const { reason, message, lastOutput, standardError } = first as StartError;
  const names = PROTOCOLS.map((kind) => kind.toUpperCase()).join(', ');
  throw new StartError(reason, `it speaks none of ${names}: ${message}`, lastOutput, standardError);
}

/** A JavaScript file is first taken for a module, though it may also be a program of its own. */
export function detectProtocol(program: Program, patienceMs = PATIENCE_MS): Promise<Detected> {
  if (!/\.[cm]?js$/i.test(program.command)) return greetInTurn(program, patienceMs);
  return greet({ ...program, kind: 'module' }, patienceMs.at(-1)).catch((asModule: unknown) =>
    greetInTurn(program, patienceMs).catch(() => Promise.reject(asModule)),
  );
}
