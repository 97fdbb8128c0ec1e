// The commands of NBoard, one at a time. A ping stops only the search under way, so a command that
// waited behind it would run on.
import { setTimeout } from 'node:timers/promises';
import { STOP_MS, type EngineProcess } from '../engine-process';
import { parseHint, type Hint } from './lines';

/** A ping that comes just before a search begins does not stop it. */
const PING_AGAIN_MS = 250;
/** How long to wait for hints whose end is not marked: this, and some multiples of the search. */
const LEAST_HINT_MS = 200;
const MAX_HINTS = 64;

export interface Iteration {
  /** The engine's choice, then its other hints. */
  readonly hints: readonly Hint[];
  readonly nodes: number;
}

const keyOf = ({ moves }: Hint): string => moves[0].toLowerCase().slice(0, 2);

export class NboardExchange {
  private pings = 1;
  private nodes = 0;
  /** The `status` lines of the current iteration. */
  private statuses: string[] = [];

  constructor(private readonly process: EngineProcess) {
    process.onLine = (line) => {
      this.nodes = Math.max(this.nodes, Number(/^nodestats (\d{1,16})/.exec(line)?.[1] ?? 0));
      if (/^status\b/.test(line)) this.statuses = [...this.statuses.slice(-1), line];
    };
  }

  /** Also the only way to stop a search. Whatever comes before the answer is dropped. */
  async synchronise(timeoutMs?: number): Promise<void> {
    const ping = `ping ${++this.pings}`;
    const pong = `pong ${this.pings}`;
    const again = setInterval(() => this.process.send(ping), PING_AGAIN_MS);
    await this.process
      .ask(ping, (line) => line === pong || undefined, timeoutMs)
      .finally(() => clearInterval(again));
  }

  /** One search to `depth`. Absent if `stopped` comes first. */
  async search(
    depth: number,
    lines: number,
    stopped?: Promise<void>,
  ): Promise<Iteration | undefined> {
    const startedAt = performance.now();
    const until = <T>(wait: Promise<T>): Promise<T | undefined> =>
      stopped ? Promise.race([wait, stopped.then(() => undefined)]) : wait;
    [this.nodes, this.statuses] = [0, []];
    this.process.send(`set depth ${depth}`);
    this.process.send('go');
    const choice = await until(
      this.process.listen((line) => (line.startsWith('===') ? parseHint(line) : undefined)),
    );
    await this.synchronise(STOP_MS);
    if (!choice) return undefined;
    const patienceMs = LEAST_HINT_MS + 4 * lines * (performance.now() - startedAt);
    const hints = new Map<string, Hint>();
    const isWhole = await until(this.hint(hints, depth, lines, patienceMs));
    await this.synchronise(STOP_MS);
    if (!isWhole) return undefined;
    const others = [...hints.values()].filter((other) => keyOf(other) !== keyOf(choice));
    others.sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
    return { hints: [hints.get(keyOf(choice)) ?? choice, ...others], nodes: this.nodes };
  }

  /** Hints have no end mark, but most engines then show the status that they show after a move. */
  private hint(
    hints: Map<string, Hint>,
    depth: number,
    lines: number,
    patienceMs: number,
  ): Promise<boolean> {
    const last = this.statuses.at(-1);
    const idleStatus = last === 'status' || this.statuses[0] !== last ? last : undefined;
    const isDeep = ({ depth: written = '' }: Hint): boolean => !(Number.parseInt(written) < depth);
    this.process.send(`hint ${lines}`);
    const ended = this.process.listen((line) => {
      const hint = parseHint(line);
      if (hint && hints.size < MAX_HINTS) hints.set(keyOf(hint), hint);
      if (idleStatus && line === idleStatus) return true;
      return (!idleStatus && [...hints.values()].filter(isDeep).length >= lines) || undefined;
    });
    return idleStatus ? ended : Promise.race([ended, setTimeout(patienceMs, true, { ref: false })]);
  }
}
