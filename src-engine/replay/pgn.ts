// PGN and PDN. The full reader's own rules say which game a text is in, and what its result is.
import { ok } from '../common/result';
import { Style, type LineKernel } from '../engines/builtin/line-kernel';
import type { Game, Position } from '../games/game';
import type { Span } from '../records/format';
import type { Dialect, Spelling } from '../records/pgn/dialect';
import { candidatesFor, dialectOfGame } from '../records/pgn/families';
import { parseLikely } from '../records/pgn/likely';
import { isOddResult, parseResult, winnerOf, withReadResult } from '../records/pgn/results';
import { splitGames } from '../records/pgn/split';
import { readTags } from '../records/pgn/syntax';
import { makeTags } from '../records/pgn/write';
import { isSetupTag, knownTag, tagValue, type Tags } from '../records/tags';
import type { KernelSource, PlainFormat, Replayed } from './plain-format';
import { splitQuickly } from './quick-split';

/** All that may follow the moves: a result, and a comment on it. */
const CLOSING = /^([^\s{]*)\s*(?:\{[^{}]*\}\s*)?$/;

/** Most tags show by their first letter that they name neither a game nor its start. */
const SETUP_INITIALS = 'FSVGfsvg';

/** A file of problems has a start for each game, and must not fill the memory with them. */
const SETUPS_KEPT = 256;

/** The game that the full reader tries first, and keeps if it has no fault. */
interface Setup {
  readonly game: Game;
  readonly start: Position;
  readonly spelling: Spelling;
  readonly isGuess: boolean;
}

/** The result that closes the moves, or `*` if there is none. Absent if that is not certain. */
function closingOf(kernel: LineKernel, tags: Tags, spelling: Spelling): string | undefined {
  const word = CLOSING.exec(kernel.rest())?.[1];
  const lastMove = kernel.lastMoveText();
  // 0-0 may be castling or a forfeit, and 4-6 a move of draughts or a score.
  if (word === undefined || lastMove.startsWith('0-0')) return undefined;
  if (word === '') return /^\d/.test(lastMove) && hasOddResultTag(tags) ? undefined : '*';
  const followsNumber = lastMove === '' || lastMove.includes('.');
  return (
    parseResult(word) ?? (!followsNumber && isOddResult(word, tags, spelling) ? word : undefined)
  );
}

function hasOddResultTag(tags: Tags): boolean {
  return parseResult(knownTag(tags, 'Result') ?? '*') === undefined;
}

/** A guessed game is in doubt if its rules end it otherwise than the file does. */
function endsAsRecorded(kernel: LineKernel, tags: Tags): boolean {
  const recorded = winnerOf(tagValue(tags, 'Result') ?? '*');
  const ending = recorded === undefined ? undefined : kernel.ending();
  return !ending || ending.winner === recorded;
}

export class PlainPgn implements PlainFormat {
  /** By the tags that name a game and its start. Absent where those tags do not settle the game. */
  private readonly setups = new Map<string, Setup | undefined>();

  constructor(
    private readonly usual: Dialect,
    private readonly assumed: Game | undefined,
    private readonly kernelFor: KernelSource,
  ) {}

  split(text: string): Span[] {
    return splitQuickly(text, splitGames);
  }

  /**
   * Telling a game by its moves is slow, so the one that the tags alone suggest is tried first.
   * Moves that are all legal in it show no sign of another family that would outrank it.
   */
  replay(text: string, likely?: string): Replayed | undefined {
    const tags = readTags(text);
    const suggested = this.setupByTags(tags, likely);
    const replayed = suggested && this.replayFrom(suggested, text, tags);
    if (replayed) return replayed;
    const shown = this.setupOf(text, tags, parseLikely(likely).game);
    return shown && shown.game !== suggested?.game ? this.replayFrom(shown, text, tags) : undefined;
  }

  private setupByTags(tags: Tags, likely?: string): Setup | undefined {
    const setupTags = tags.filter(
      (tag) => SETUP_INITIALS.includes(tag[0][0]) && isSetupTag(tag[0]),
    );
    const key = `${likely}\n${setupTags.join('\n')}`;
    if (this.setups.has(key)) return this.setups.get(key);
    if (this.setups.size >= SETUPS_KEPT) this.setups.clear();
    const likelyGame = parseLikely(likely).game;
    const setup = this.setupOf(makeTags(setupTags), setupTags, likelyGame);
    this.setups.set(key, setup?.isGuess && setup.game.id !== likelyGame ? undefined : setup);
    return this.setups.get(key);
  }

  private setupOf(text: string, tags: Tags, likelyGame?: string): Setup | undefined {
    const candidates = candidatesFor(text, this.usual, this.assumed);
    if (!candidates.ok) return undefined;
    const { game, refusal } =
      candidates.value.find(({ game }) => game.id === likelyGame) ?? candidates.value[0];
    const position = knownTag(tags, 'FEN');
    const start = position ? game.parsePosition(position) : ok(game.start());
    if (refusal || !start.ok) return undefined;
    const spelling = dialectOfGame(game).spellingOf(game);
    return { game, start: start.value, spelling, isGuess: candidates.value.length > 1 };
  }

  private replayFrom(setup: Setup, text: string, written: Tags): Replayed | undefined {
    const { game, start, spelling, isGuess } = setup;
    const kernel = this.kernelFor(game);
    const plies = kernel.read(start, text, spelling.looksAhead ? Style.Pdn : Style.Pgn);
    if (plies === undefined) return undefined;
    const closing = closingOf(kernel, written, spelling);
    if (!closing) return undefined;
    const tags = withReadResult(written, closing, game, spelling);
    return isGuess && !endsAsRecorded(kernel, tags) ? undefined : { kernel, tags, start, plies };
  }
}
