// What every engine can be asked and what it answers, whether built in or behind a protocol.
import { messageOf } from '../common/result';
import type { Move, Outcome } from '../games/game';
import type { Score } from '../games/score';

export type OptionValue = string | number | boolean;

export type EngineOption = { readonly name: string } & (
  | { readonly type: 'check'; readonly default: boolean }
  | { readonly type: 'spin'; readonly default: number; readonly min: number; readonly max: number }
  | { readonly type: 'combo'; readonly default: string; readonly choices: readonly string[] }
  | { readonly type: 'string'; readonly default: string }
  | { readonly type: 'button' }
);

export interface EngineDescription {
  readonly name: string;
  readonly author?: string;
  /** The ids of the games that it plays. */
  readonly games: readonly string[];
  readonly options: readonly EngineOption[];
}

/** Indexed by side. */
export interface Clocks {
  readonly remainingMs: readonly [number, number];
  readonly incrementMs: readonly [number, number];
  /** Moves until more time is added. Absent in sudden death. */
  readonly movesToGo?: number;
}

/** The first limit reached ends the search. With none, it runs until stopped or done. */
export interface Limits {
  readonly depth?: number;
  readonly nodes?: number;
  readonly timeMs?: number;
  readonly clocks?: Clocks;
  /** How many lines to report. An engine may give fewer. */
  readonly lines?: number;
  /** The only moves to consider. */
  readonly rootMoves?: readonly Move[];
}

export interface SearchRequest {
  readonly game: string;
  /** Position text. Absent for the game's usual start. */
  readonly position?: string;
  /** The moves played since, which let an engine see repetitions. */
  readonly moves?: readonly Move[];
  readonly limits?: Limits;
  /** The move will be played in a game, so the engine may use its book, resign or claim a result. */
  readonly isGame?: boolean;
}

export interface Line {
  /** Absent if the engine gives only moves. */
  readonly score?: Score;
  /** Set while the score is provisional: the true one is at least (`lower`) or at most this. */
  readonly bound?: 'lower' | 'upper';
  readonly depth?: number;
  /** For a search with probabilistic cuts: their margin in standard deviations. */
  readonly confidence?: number;
  /** The mover's chances of a win, a draw and a loss, in thousandths. */
  readonly chances?: readonly [number, number, number];
  /** Legal and canonical. */
  readonly moves: readonly Move[];
}

/** The whole state of a search: each report replaces the one before. */
export interface Report {
  readonly depth: number;
  readonly nodes: number;
  readonly timeMs: number;
  /** The greatest depth that any line has reached. */
  readonly selectiveDepth?: number;
  /** How full the transposition table is, in thousandths. */
  readonly hashFull?: number;
  readonly tablebaseHits?: number;
  /** Best first. */
  readonly lines: readonly Line[];
}

export interface SearchResult extends Report {
  /**
   * The move to play, which at a weak level need not head the first line. Absent if there is no
   * legal move, or if the search was stopped before it began.
   */
  readonly bestMove?: Move;
  /** In a game: the reply that the engine names, which need not be in any line. */
  readonly ponderMove?: Move;
  /** In a game, instead of a move: the engine gives up. */
  readonly resigns?: boolean;
  /** In a game, instead of a move: the engine holds that the game is over, against the rules. */
  readonly claim?: Outcome;
}

export interface SearchControl {
  /** Stops the search, which still gives its result. */
  readonly signal?: AbortSignal;
  /** Called only for this search, and never after its result. */
  readonly onReport?: (report: Report) => void;
  /** The engine is set up and has been told to think, so its clock should run from now. */
  readonly onStart?: () => void;
  /** Called with the first line in the search that has an illegal move. Reports hold its legal part. */
  readonly onIllegalLine?: (message: string) => void;
}

/**
 * Built-in, random, external and user-written engines all have this shape. Calls take effect in
 * the order they are made. A failure is a rejection with an `EngineError`.
 */
export interface Engine {
  describe(): Promise<EngineDescription>;
  /** A button takes no value. */
  setOption(name: string, value?: OptionValue): Promise<void>;
  /** Forgets earlier searches, and resolves when the engine is ready to play `game` at once. */
  newGame(game: string): Promise<void>;
  search(request: SearchRequest, control?: SearchControl): Promise<SearchResult>;
  /**
   * Thinks on the opponent's time, where the engine can. `request` ends with the engine's own last
   * move, and has the limits of its next. Any other call ends this, and a search of the position
   * that the engine expected gains from it. A failure shows in that next call.
   */
  ponder?(request: SearchRequest): void;
  stopPondering?(): void;
  /** The score without any search, where the engine can give one. */
  evaluate?(request: SearchRequest): Promise<Score | undefined>;
  /** Ends any search and frees everything. Closing twice is harmless. */
  close(): Promise<void>;
}

export interface LogEntry {
  readonly direction: 'sent' | 'received' | 'stderr';
  readonly text: string;
}

/** An engine's events, other than the reports of a search. */
export interface EngineEvents {
  readonly onLog?: (entry: LogEntry) => void;
  /** The engine has died or been given up on, whether or not it was searching. */
  readonly onFailure?: (error: EngineError) => void;
  /** The built-in engine carries on without something, such as a damaged endgame table. */
  readonly onWarning?: (message: string) => void;
}

/** `usage` is the caller's mistake and leaves the engine usable; the others end it. */
export type FailureKind = 'usage' | 'start' | 'crash' | 'stall' | 'illegal' | 'protocol';

export class EngineError extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    /** The last lines that the engine printed. */
    readonly lastOutput: readonly string[] = [],
    /** The last lines that it wrote to standard error, however long ago. */
    readonly standardError: readonly string[] = [],
  ) {
    super(message);
  }
}

/** An engine that did not get through its greeting. */
export class StartError extends EngineError {
  constructor(
    /** `start` if the program could not even be run. */
    readonly reason: FailureKind,
    ...details: [message: string, lastOutput?: readonly string[], standardError?: readonly string[]]
  ) {
    super('start', ...details);
  }
}

const STACK_FRAME = /^at .*(:\d+:\d+|\(<anonymous>|\(index \d+)\)?$/;

/** The cause, and the engine's last words: those on standard error, and the very last. */
export function describeFailure(error: unknown): string {
  const cause = messageOf(error);
  if (!(error instanceof EngineError)) return cause;
  const words = [...new Set([...error.standardError, ...error.lastOutput.slice(-1)])]
    .filter((line) => !cause.includes(line) && !STACK_FRAME.test(line))
    .join(' / ');
  return words ? `${cause}; its last output was: ${words}` : cause;
}

export const EMPTY_REPORT: Report = { depth: 0, nodes: 0, timeMs: 0, lines: [] };
