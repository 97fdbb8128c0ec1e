import { printable } from '../../../common/result';
import { PASS, reversi } from '../../../games/reversi/game';
import type { Position } from '../../../games/game';
import { EMPTY_REPORT, EngineError, type EngineDescription, type SearchResult } from '../../engine';
import type { RunControl } from '../../pondering';
import { QueuedEngine } from '../../queued-engine';
import { isFromUsualStart, type PreparedSearch } from '../../request';
import type { Program } from '../../spec';
import { EngineProcess, type ProcessOptions } from '../engine-process';
import { superviseSearch } from '../supervise';

const SET_UP = 'grhino-setup_board';
const OPTIONAL_COMMANDS = ['set_game', 'time_settings', 'time_left', SET_UP];

/** Overtime that needs no stones is how GTP says that there is no limit. */
const NO_CLOCK = 'time_settings 0 1 0';

interface Reply {
  readonly isSuccess: boolean;
  readonly text: string;
}

function parseReply(line: string): Reply | undefined {
  const match = /^([=?])\d*(?:\s+(.*))?$/.exec(line);
  return match ? { isSuccess: match[1] === '=', text: printable(match[2] ?? '') } : undefined;
}

const colourOf = ({ turn }: Position): string => reversi.sides[turn].toLowerCase();

/** An external reversi engine that speaks GTP. It gives a move and nothing else. */
export class GtpEngine extends QueuedEngine {
  protected readonly description: EngineDescription;

  /** The engine keeps these time settings until it is sent new ones. */
  private timeSettings = NO_CLOCK;

  private constructor(
    private readonly process: EngineProcess,
    name: string,
    private readonly known: ReadonlySet<string>,
  ) {
    super();
    this.description = { name, games: [reversi.id], options: [] };
  }

  static async start(program: Program, options: ProcessOptions = {}): Promise<GtpEngine> {
    const process = new EngineProcess(program, options);
    const ask = (command: string): Promise<Reply> => process.ask(command, parseReply);
    return process.handshake(async () => {
      const names = [await ask('name'), await ask('version')].flatMap(({ isSuccess, text }) =>
        isSuccess ? [text] : [],
      );
      const known = new Set<string>();
      for (const command of OPTIONAL_COMMANDS)
        if ((await ask(`known_command ${command}`)).text === 'true') known.add(command);
      for (const command of [
        ...(known.has('set_game') ? ['set_game Othello'] : []),
        'boardsize 8',
      ]) {
        const { isSuccess, text } = await ask(command);
        if (!isSuccess) throw process.fail('protocol', `it refused "${command}": ${text}`);
      }
      return new GtpEngine(process, names.join(' ').slice(0, 100) || 'GTP engine', known);
    });
  }

  protected applyOption(): void {
    // Such engines take their settings as arguments.
  }

  protected reset(): Promise<void> {
    return this.demand('clear_board');
  }

  protected async run(search: PreparedSearch, control: RunControl): Promise<SearchResult> {
    if (search.limits.rootMoves)
      throw new EngineError('usage', 'this engine cannot keep to given moves');
    // Engines disagree on whether a pass is a move at all.
    if (search.candidates[0] === PASS)
      return { ...EMPTY_REPORT, lines: [{ moves: [PASS] }], bestMove: PASS };
    await this.setPosition(search);
    await this.setClock(search);
    return superviseSearch(this.process, search, control, {
      // The board is set afresh for each search. Edax answers `reg_genmove` with its last move.
      go: `genmove ${colourOf(search.position)}`,
      lines: 1,
      hear(line) {
        const reply = parseReply(line);
        if (!reply) return undefined;
        if (!reply.isSuccess) return { complaint: line };
        const resigns = search.isGame && reply.text.toLowerCase() === 'resign';
        return resigns ? { resigns } : { bestMove: reply.text };
      },
    });
  }

  protected shutDown(): Promise<void> {
    return this.process.close('quit');
  }

  private async setPosition(search: PreparedSearch): Promise<void> {
    const { game, positions, position, moves } = search;
    if (this.known.has(SET_UP)) return this.demand(`${SET_UP} ${game.makePosition(position)}`);
    if (!isFromUsualStart(search)) {
      throw new EngineError('usage', 'this engine plays only from the usual start');
    }
    await this.demand('clear_board');
    for (const [ply, move] of moves.entries()) {
      const command = `play ${colourOf(positions[ply])} ${move}`;
      await (move === PASS ? this.process.ask(command, parseReply) : this.demand(command));
    }
  }

  /** GTP has whole seconds and no increment. A number of moves in a given time is its overtime. */
  private async setClock({ limits: { clocks, timeMs }, position }: PreparedSearch): Promise<void> {
    const ms = timeMs ?? clocks?.remainingMs[position.turn];
    const seconds = Math.floor((ms ?? 0) / 1000);
    const stones = timeMs ? 1 : (clocks?.movesToGo ?? 0);
    // In overtime the main time no longer counts, but Edax takes it for the time of each move.
    const times = stones
      ? [Math.floor(seconds / stones), Math.max(1, seconds), stones]
      : [Math.max(1, seconds), 0, 0];
    const settings = ms === undefined ? NO_CLOCK : `time_settings ${times.join(' ')}`;
    // An engine that refuses a clock can still play.
    if (this.known.has('time_settings') && settings !== this.timeSettings)
      await this.process.ask(settings, parseReply);
    this.timeSettings = settings;
    if (this.known.has('time_left') && ms !== undefined)
      await this.process.ask(`time_left ${colourOf(position)} ${seconds} ${stones}`, parseReply);
  }

  private async demand(command: string): Promise<void> {
    const { isSuccess, text } = await this.process.ask(command, parseReply);
    if (!isSuccess) throw new EngineError('usage', `it refused "${command}": ${text}`);
  }
}
