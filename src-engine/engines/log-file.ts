// A file with all that Kibitzer and its engines say to each other, a line each, with times:
//   2026-01-31T09:15:02.118Z stockfish #2 <- go depth 12
import { appendFileSync } from 'node:fs';
import { printable } from '../common/result';
import { cannotWrite, causeOf } from '../storage/file-errors';
import type { Engine, LogEntry } from './engine';
import { withLoggedCalls } from './logged-calls';
import { withOptions, type OpenOptions } from './open';
import { labelOf, type EngineSpec } from './spec';

export type Launch = (spec: EngineSpec, options: OpenOptions) => Promise<Engine>;

/** The arrows point to or from the engine's name, which stands before them. */
const MARKS = { sent: '<-', received: '->', stderr: '!!' } as const;

/** It is added to, so that a resumed match keeps its earlier log, and it needs no closing. */
export class LogFile {
  private engineCount = 0;
  private isBroken = false;

  /** Throws if the file cannot be written. A later failure only ends the log, with a warning. */
  constructor(
    private readonly path: string,
    private readonly warn: (message: string) => void,
  ) {
    try {
      appendFileSync(path, '');
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  /** For one run of an engine, whose number tells it from other runs of the same name. */
  listenerFor(name: string): (entry: LogEntry) => void {
    const label = `${name} #${++this.engineCount}`;
    return ({ direction, text }) => this.write(`${label} ${MARKS[direction]} ${text}`);
  }

  /** The same as `launch`, and each engine is logged. */
  logged(launch: Launch): Launch {
    return async (spec, options) => {
      const listener = this.listenerFor(labelOf(spec));
      const onLog = (entry: LogEntry): void => {
        listener(entry);
        options.onLog?.(entry);
      };
      if ('command' in spec) return launch(spec, { ...options, onLog });
      const engine = await launch({ ...spec, options: undefined }, options);
      return withOptions(withLoggedCalls(engine, onLog), spec);
    };
  }

  /** Each line is written at once, since a log is most wanted after a kill. */
  private write(line: string): void {
    if (this.isBroken) return;
    try {
      appendFileSync(this.path, `${new Date().toISOString()} ${printable(line)}\n`);
    } catch (error) {
      this.isBroken = true;
      this.warn(`cannot write ${this.path}, so the log ends here: ${causeOf(error)}`);
    }
  }
}

export function loggedLaunch(
  launch: Launch,
  path: string,
  warn: (message: string) => void,
): Launch {
  return new LogFile(path, warn).logged(launch);
}
