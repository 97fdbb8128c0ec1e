import { basename } from 'node:path';
import { printable } from '../../../common/result';
import { reversi } from '../../../games/reversi/game';
import { emptiesOf, type ReversiPosition } from '../../../games/reversi/position';
import { timeBudget } from '../../builtin/time';
import { EngineError, type EngineDescription, type SearchResult } from '../../engine';
import type { RunControl } from '../../pondering';
import { QueuedEngine } from '../../queued-engine';
import type { PreparedSearch } from '../../request';
import type { Program } from '../../spec';
import { EngineProcess, type ProcessOptions } from '../engine-process';
import { inOwnFolder } from '../own-folder';
import { ReportBuilder, type Info } from '../report-builder';
import { checkBestMove } from '../supervise';
import { NboardExchange, type Iteration } from './exchange';
import { makeNboardMove, type Hint } from './lines';

const MAX_DEPTH = 60;
const OVERHEAD_MS = 100;

function makeGame({ positions, moves }: PreparedSearch): string {
  const { board, turn } = positions[0] as ReversiPosition;
  const played = moves.map((move, ply) => `${'BW'[positions[ply].turn]}[${makeNboardMove(move)}]`);
  return `(;GM[Othello]PC[Kibitzer]PB[Black]PW[White]RE[?]TI[0]TY[8]BO[8 ${board.replaceAll('X', '*')} ${'*O'[turn]}]${played.join('')};)`;
}

/**
 * Edax writes the same bare depth for a solution and for a selective search to the last square.
 * This is the least depth to ask for at which it is sure to cut nothing off.
 */
function provingDepth(empties: number): number {
  if (empties <= 27) return empties;
  return empties <= 30 ? 30 : Math.min(empties + 6, MAX_DEPTH);
}

function nextDepth(depth: number, empties: number): number {
  return depth >= empties ? MAX_DEPTH : depth + 2 - (depth % 2);
}

function infoOf({ moves, value, depth: written }: Hint, asked: number, empties: number): Info {
  const isSolved =
    written === '100%' ||
    (asked >= provingDepth(empties) &&
      !written?.match(/[@%]/) &&
      Number(written ?? asked) >= empties);
  const depth =
    isSolved || written?.startsWith('100%') ? empties : Number.parseInt(written ?? '') || asked;
  const score =
    value === undefined
      ? undefined
      : ({ kind: isSolved && Number.isInteger(value) ? 'exact' : 'eval', value } as const);
  return { moves, score, depth };
}

/** An external reversi engine that speaks NBoard. The protocol knows only depths, so we deepen. */
export class NboardEngine extends QueuedEngine {
  protected readonly description: EngineDescription;
  private readonly exchange: NboardExchange;

  private constructor(
    private readonly process: EngineProcess,
    name: string,
  ) {
    super();
    this.exchange = new NboardExchange(process);
    this.description = { name, games: [reversi.id], options: [] };
  }

  static async start(program: Program, options: ProcessOptions = {}): Promise<NboardEngine> {
    const process = new EngineProcess(inOwnFolder(program), options);
    let name = basename(program.command);
    await process.handshake(() => {
      process.send('nboard 2');
      process.send('set depth 1');
      return process.ask('ping 1', (line) => {
        // Engines put their depth after their name.
        name = /^set myname (.{1,100}?)1?$/.exec(printable(line))?.[1] ?? name;
        // XBoard engines answer the same ping.
        if (/^(Illegal move|Error \(unknown command\)).*nboard/.test(line))
          process.fail('protocol', 'it does not know the command "nboard"');
        return line === 'pong 1' || undefined;
      });
    });
    return new NboardEngine(process, name);
  }

  protected applyOption(): void {
    // The protocol has no options.
  }

  protected reset(): Promise<void> {
    return this.exchange.synchronise();
  }

  protected async run(search: PreparedSearch, control: RunControl): Promise<SearchResult> {
    const { limits, position } = search;
    const { signal } = control;
    if (limits.rootMoves) throw new EngineError('usage', 'this engine cannot keep to given moves');
    const lines = Math.min(limits.lines ?? 1, search.candidates.length);
    const empties = emptiesOf(position as ReversiPosition);
    const lastDepth = Math.min(limits.depth ?? MAX_DEPTH, Math.max(provingDepth(empties), 2));
    const { targetMs = Infinity, maximumMs } = timeBudget(limits, position.turn, OVERHEAD_MS);
    this.process.send(`set game ${makeGame(search)}`);
    await this.exchange.synchronise();
    control.onStart?.();
    const startedAt = performance.now();
    let timer: NodeJS.Timeout | undefined;
    const stopped = new Promise<void>((resolve) => {
      signal.addEventListener('abort', () => resolve());
      if (maximumMs < 2 ** 31) timer = setTimeout(resolve, maximumMs).unref();
    });
    const reports = new ReportBuilder(search, lines, control);
    let bestMove = '';
    try {
      for (let depth = 1; ; depth = Math.min(nextDepth(depth, empties), lastDepth)) {
        const iteration = await (depth === 1
          ? this.firstIteration(lines)
          : this.exchange.search(depth, lines, stopped));
        if (!iteration) break;
        bestMove = checkBestMove(this.process, search, iteration.hints[0].moves[0]);
        const nodes = reports.nodes + iteration.nodes;
        const infos = iteration.hints.map((hint) => infoOf(hint, depth, empties));
        infos.forEach((info, rank) => reports.add({ ...info, rank, nodes }));
        const isSpent =
          performance.now() - startedAt > Math.min(targetMs / 2, maximumMs) ||
          nodes >= (limits.nodes ?? Infinity);
        if (depth >= lastDepth || infos[0].score?.kind === 'exact' || isSpent || signal.aborted)
          break;
      }
      return { ...reports.finish(bestMove), bestMove };
    } finally {
      clearTimeout(timer);
      reports.dispose();
    }
  }

  protected shutDown(): Promise<void> {
    return this.process.close('quit');
  }

  /** It is never cut short, so that there is a move. */
  private firstIteration(lines: number): Promise<Iteration | undefined> {
    const deadline = this.process.deadline('go', this.process.startupMs);
    return this.exchange.search(1, lines).finally(() => clearTimeout(deadline));
  }
}
