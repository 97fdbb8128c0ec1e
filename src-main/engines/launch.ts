import { utilityProcess } from 'electron';
import type { Engine } from '../../src-engine/engines/engine';
import { openEngine, withOptions, type OpenOptions } from '../../src-engine/engines/open';
import { RemoteEngine, type EngineHost } from '../../src-engine/engines/remote';
import type { EngineSpec } from '../../src-engine/engines/spec';
import { builtFile } from '../../src-engine/storage/package-files';

function forkHost(): EngineHost {
  const child = utilityProcess.fork(builtFile('main', 'engine-host.cjs'), [], {
    serviceName: 'Kibitzer engine',
  });
  return {
    postMessage: (message) => child.postMessage(message),
    on: (event, listener) => child.on(event, listener),
    once: (event, listener) => child.once(event, listener),
    // A process that has not spawned yet ignores a kill.
    kill: () => child.kill() || child.once('spawn', () => child.kill()),
  };
}

let spare: EngineHost | undefined;
let isFirstTaken = false;

/** Starts the first built-in engine's process ahead of need, which halves the wait for a line. */
export function prepareFirstHost(): void {
  if (isFirstTaken) return;
  spare = forkHost();
  spare.once('exit', () => (spare = undefined));
}

function takeHost(): EngineHost {
  const host = spare ?? forkHost();
  [spare, isFirstTaken] = [undefined, true];
  return host;
}

/** As `openEngine`, but the built-in engine gets a process of its own. */
export function launchEngine(spec: EngineSpec, options: OpenOptions): Promise<Engine> {
  return spec.kind === 'builtin'
    ? withOptions(new RemoteEngine(takeHost(), options), spec)
    : openEngine(spec, options);
}
