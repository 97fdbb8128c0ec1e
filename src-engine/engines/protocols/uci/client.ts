import { basename } from 'node:path';
import { printable } from '../../../common/result';
import type { Game } from '../../../games/game';
import {
  EngineError,
  type EngineDescription,
  type EngineOption,
  type OptionValue,
  type SearchResult,
} from '../../engine';
import { defaultValues, findOption } from '../../options';
import { isPondering, type RunControl } from '../../pondering';
import { QueuedEngine } from '../../queued-engine';
import type { PreparedSearch } from '../../request';
import type { Program } from '../../spec';
import { EngineProcess, type ProcessOptions } from '../engine-process';
import { superviseSearch, type SearchDialogue } from '../supervise';
import {
  checkMaterial,
  CHESS960_OPTION,
  makeEngineMove,
  makePositionLine,
  needsChess960,
  positionAdvice,
  supportedGames,
  VARIANT_OPTION,
  variantName,
} from './dialect';
import { makeGo } from './go';
import { parseInfo } from './info';
import { EMPTY, parseOptionLine } from './option-lines';

const MAX_OPTIONS = 2000;
/** A book move has no score, and an engine that wants to avoid a draw misjudges one. */
const FOR_ANALYSIS = { UCI_AnalyseMode: true, OwnBook: false };

interface Greeting {
  name?: string;
  author?: string;
  options: EngineOption[];
  /** For each text option whose default is empty, how the engine wrote that. */
  empties: Map<string, string>;
}

function greet(process: EngineProcess): Promise<Greeting> {
  const greeting: Greeting = { options: [], empties: new Map() };
  return process.ask('uci', (line) => {
    const id = /^id\s+(name|author)\s+(.+)/.exec(line);
    if (id) greeting[id[1] as 'name' | 'author'] = printable(id[2]).slice(0, 100);
    const option =
      greeting.options.length < MAX_OPTIONS ? parseOptionLine(printable(line)) : undefined;
    if (option && !findOption(greeting.options, option.name)) greeting.options.push(option);
    if (option?.type === 'string' && option.default === '')
      greeting.empties.set(option.name, line.endsWith(EMPTY) ? EMPTY : '');
    return line === 'uciok' ? greeting : undefined;
  });
}

const hear: SearchDialogue['hear'] = (line) => {
  const [command, ...words] = line.split(/\s+/);
  if (command === 'bestmove') return { bestMove: words[0] ?? '', ponderMove: words[2] };
  if (/^error\b/i.test(command)) return { complaint: line };
  return command === 'info' ? { info: parseInfo(words) } : undefined;
};

/** An external chess engine that speaks UCI. */
export class UciEngine extends QueuedEngine {
  protected readonly description: EngineDescription;
  protected override readonly canPonder: boolean;
  private readonly options: readonly EngineOption[];
  private readonly empties: ReadonlyMap<string, string>;
  private readonly setByUser = new Set<string>();
  /** The values that the engine has now. */
  private readonly values: Record<string, OptionValue>;
  private defaultLines = 1;
  private game?: Game;

  private constructor(
    private readonly process: EngineProcess,
    { name, author, options, empties }: Greeting & { name: string },
  ) {
    super();
    this.options = options;
    this.empties = empties;
    this.canPonder = findOption(options, 'Ponder') !== undefined;
    this.values = defaultValues(options);
    // These two follow from each search's game.
    const own = options.filter(
      (option) => ![VARIANT_OPTION, CHESS960_OPTION].includes(option.name),
    );
    this.description = { name, author, games: supportedGames(options), options: own };
  }

  /** `correct` is for an engine that is known to declare options which it cannot honour. */
  static async start(
    program: Program,
    options: ProcessOptions = {},
    correct = (declared: EngineOption[]): EngineOption[] => declared,
  ): Promise<UciEngine> {
    const process = new EngineProcess(program, options);
    const greeting = await process.handshake(() => greet(process));
    return new UciEngine(process, {
      name: basename(program.command),
      ...greeting,
      options: correct(greeting.options),
    });
  }

  protected applyOption({ name }: EngineOption, value?: OptionValue): void {
    if (name.toLowerCase() === 'multipv') this.defaultLines = Number(value);
    if (value !== undefined) this.values[name] = value;
    this.setByUser.add(name);
    const text = value === '' || value === EMPTY ? this.spellEmpty(name) : value;
    this.process.send(`setoption name ${name}${text === undefined ? '' : ` value ${text}`}`);
  }

  protected async reset(game: Game): Promise<void> {
    this.ensure(VARIANT_OPTION, variantName(this.options, game));
    this.game = game;
    this.process.send('ucinewgame');
    await this.synchronise();
  }

  protected async run(search: PreparedSearch, control: RunControl): Promise<SearchResult> {
    const { game, positions, position, limits } = search;
    const chess960 = needsChess960(positions[0]);
    if (chess960 && !findOption(this.options, CHESS960_OPTION)) {
      throw new EngineError(
        'usage',
        'this engine does not know Chess960 castling, which this position has',
      );
    }
    checkMaterial(positions[0]);
    const lines = this.lineCount(limits.lines ?? this.defaultLines);
    this.ensure(CHESS960_OPTION, chess960);
    this.ensure('MultiPV', lines);
    this.suitPurpose(search.isGame);
    if (control.ponderHit) this.ensure('Ponder', true);
    // Both paths wait for the engine's reply, so its earlier output cannot be mistaken for this
    // search's.
    await (game === this.game ? this.synchronise() : this.reset(game));

    this.process.advice = positionAdvice(positions[0]) ?? this.process.advice;
    this.process.send(makePositionLine(search, this.options));
    const ponders = isPondering(control);
    const rootMoves = (limits.rootMoves ?? []).map((move) =>
      makeEngineMove(position, move, chess960),
    );
    return superviseSearch(this.process, search, control, {
      go: makeGo(limits, rootMoves, ponders),
      hit: ponders ? 'ponderhit' : undefined,
      stop: 'stop',
      lines,
      hear,
    });
  }

  protected shutDown(): Promise<void> {
    return this.process.close('quit');
  }

  /** An engine that does not know the word for empty would take it for a file's name. */
  private spellEmpty(name: string): string {
    return this.empties.get(name) ?? ([...this.empties.values()].includes('') ? '' : EMPTY);
  }

  private suitPurpose(isGame: boolean): void {
    for (const [name, value] of Object.entries(FOR_ANALYSIS)) {
      const option = findOption(this.options, name);
      if (option?.type === 'check' && !this.setByUser.has(option.name))
        this.ensure(name, isGame ? option.default : value);
    }
  }

  private lineCount(wanted: number): number {
    const option = findOption(this.options, 'MultiPV');
    return option?.type === 'spin' ? Math.max(1, Math.min(wanted, option.max)) : 1;
  }

  /** Sets an option if the engine has it, and has it at another value. */
  private ensure(name: string, value: OptionValue | undefined): void {
    const option = findOption(this.options, name);
    if (!option || value === undefined || this.values[option.name] === value) return;
    this.values[option.name] = value;
    this.process.send(`setoption name ${option.name} value ${value}`);
  }

  private async synchronise(): Promise<void> {
    await this.process.ask('isready', (line) => line === 'readyok' || undefined);
  }
}
