import { basename } from 'node:path';
import { printable, quote } from '../../../common/result';
import type { Game, Side } from '../../../games/game';
import {
  EngineError,
  type EngineDescription,
  type EngineOption,
  type Limits,
  type OptionValue,
  type SearchResult,
} from '../../engine';
import { isPondering, type RunControl } from '../../pondering';
import { QueuedEngine } from '../../queued-engine';
import { isUnlimited, type PreparedSearch } from '../../request';
import type { Program } from '../../spec';
import { EngineProcess, type ProcessOptions } from '../engine-process';
import { inOwnFolder } from '../own-folder';
import { superviseSearch, type SearchDialogue } from '../supervise';
import { HUB_VARIANTS, makeHubMove, makeHubPosition, parseHubMove, parseHubScore } from './dialect';
import { makeHubLine, numberIn, parseHubLine } from './lines';
import { parseParam } from './params';

const MAX_OPTIONS = 2000;

interface Greeting {
  name?: string;
  author?: string;
  options: EngineOption[];
  /** The options that must be numbers, though they are kept as text. */
  reals: Set<string>;
}

function greet(process: EngineProcess): Promise<Greeting> {
  const greeting: Greeting = { options: [], reals: new Set() };
  return process.handshake(() =>
    process.ask('hub', (text) => {
      const line = parseHubLine(printable(text));
      if (line.command === 'id') {
        greeting.name =
          [line.fields.get('name'), line.fields.get('version')]
            .filter(Boolean)
            .join(' ')
            .slice(0, 100) || undefined;
        greeting.author = line.fields.get('author');
      }
      const option =
        line.command === 'param' && greeting.options.length < MAX_OPTIONS
          ? parseParam(line)
          : undefined;
      if (option && !greeting.options.some(({ name }) => name === option.name))
        greeting.options.push(option);
      if (option && line.fields.get('type') === 'real') greeting.reals.add(option.name);
      return line.command === 'wait' ? greeting : undefined;
    }),
  );
}

function makeLevel(limits: Limits, side: Side): string {
  const { depth, nodes, timeMs, clocks } = limits;
  if (isUnlimited(limits)) return 'level infinite';
  const seconds = (ms: number): string => (Math.max(1, ms) / 1000).toFixed(3);
  if (timeMs !== undefined || !clocks)
    return makeHubLine('level', { depth, nodes, 'move-time': timeMs && seconds(timeMs) });
  // Hub credits the increment before the move, and our clocks after it.
  const increment = Math.min(clocks.incrementMs[side], clocks.remainingMs[side]);
  const time = seconds(clocks.remainingMs[side] - increment);
  return makeHubLine('level', {
    depth,
    nodes,
    time,
    moves: clocks.movesToGo,
    inc: increment > 0 ? seconds(increment) : undefined,
  });
}

const hear: SearchDialogue['hear'] = (text) => {
  const line = parseHubLine(text);
  if (line.command === 'done')
    return { bestMove: line.fields.get('move') ?? '', ponderMove: line.fields.get('ponder') };
  if (line.command === 'error') return { complaint: text };
  if (line.command !== 'info') return undefined;
  const [depth, nodes, score] = ['depth', 'nodes', 'score'].map((name) => numberIn(line, name));
  const moves = line.fields.get('pv')?.split(/\s+/).filter(Boolean);
  return {
    info: {
      ...(depth !== undefined && { depth }),
      nodes,
      moves,
      ...(score !== undefined && { score: parseHubScore(score) }),
    },
  };
};

/** An external draughts engine that speaks version 2 of Hub. */
export class HubEngine extends QueuedEngine {
  protected readonly description: EngineDescription;
  protected override readonly canPonder = true;
  private readonly values = new Map<string, OptionValue>();
  /** The `set-param` lines that the running process was initialised with. */
  private initialised?: string;

  private constructor(
    private process: EngineProcess,
    private readonly greeting: Greeting,
    private readonly program: Program,
    private readonly processOptions: ProcessOptions,
  ) {
    super();
    const variant = greeting.options.find(({ name }) => name === 'variant');
    const variants = variant?.type === 'combo' ? variant.choices : ['normal'];
    this.description = {
      name: greeting.name ?? basename(program.command),
      author: greeting.author,
      games: Object.keys(HUB_VARIANTS).filter((id) => variants.includes(HUB_VARIANTS[id])),
      options: greeting.options.filter((option) => option !== variant),
    };
  }

  static async start(given: Program, options: ProcessOptions = {}): Promise<HubEngine> {
    // Without this argument, Hub engines start in their interactive text mode.
    const args = given.args?.includes('hub') ? given.args : [...(given.args ?? []), 'hub'];
    const program = inOwnFolder({ ...given, args });
    const process = new EngineProcess(program, options);
    return new HubEngine(process, await greet(process), program, options);
  }

  protected applyOption({ name }: EngineOption, value: OptionValue = ''): void {
    if (String(value).includes('"'))
      throw new EngineError('usage', `${name} cannot hold a double quote`);
    if (this.greeting.reals.has(name) && !/^-?\d+(\.\d+)?$/.test(String(value))) {
      throw new EngineError('usage', `${name} must be a number, not ${quote(String(value))}`);
    }
    this.values.set(name, value);
  }

  protected async reset(game: Game): Promise<void> {
    await this.initialise(game);
    this.process.send('new-game');
    await this.ping();
  }

  protected async run(search: PreparedSearch, control: RunControl): Promise<SearchResult> {
    const { game, positions, position, moves, limits } = search;
    if (limits.rootMoves) throw new EngineError('usage', 'this engine cannot keep to given moves');
    await this.initialise(game);
    // The whole game, since a Frisian king's run can outlast the other side's captures.
    const history = moves.map((move, ply) => makeHubMove(positions[ply], move)).join(' ');
    this.process.send(
      makeHubLine('pos', { pos: makeHubPosition(positions[0]), moves: history || undefined }),
    );
    // After a bad position the engine would go on with the old one.
    const complaint = await this.ping();
    if (complaint !== undefined)
      throw new EngineError('usage', `it rejected the position: ${printable(complaint)}`);
    this.process.send(makeLevel(limits, position.turn));
    const go = search.isGame ? 'go think' : 'go analyze';
    return superviseSearch(this.process, search, control, {
      ...(isPondering(control) ? { go: 'go ponder', hit: 'ponder-hit' } : { go }),
      stop: 'stop',
      lines: 1,
      hear,
      parseMove: parseHubMove,
    });
  }

  protected shutDown(): Promise<void> {
    return this.process.close('quit');
  }

  /** Parameters count only before `init`, so a change of any, or of the variant, takes a new process. */
  private async initialise(game: Game): Promise<void> {
    const hasVariants = this.greeting.options.length > this.description.options.length;
    const values = [
      ...(hasVariants ? [['variant', HUB_VARIANTS[game.id]] as const] : []),
      ...this.values,
    ];
    const lines = values.map(([name, value]) => makeHubLine('set-param', { name, value }));
    if (this.initialised === lines.join('\n')) return;
    if (this.initialised !== undefined) {
      await this.process.close('quit');
      this.assertOpen();
      this.process = new EngineProcess(this.program, this.processOptions);
      await greet(this.process);
    }
    for (const line of lines) this.process.send(line);
    await this.process.ask('init', (line) => parseHubLine(line).command === 'ready' || undefined);
    this.initialised = lines.join('\n');
  }

  /** Returns the first error that comes before the answer. */
  private async ping(): Promise<string | undefined> {
    let complaint: string | undefined;
    await this.process.ask('ping', (text) => {
      const { command, fields } = parseHubLine(text);
      if (command === 'error') complaint ??= fields.get('message') ?? text;
      return command === 'pong' || undefined;
    });
    return complaint;
  }
}
