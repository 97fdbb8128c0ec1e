// The one place that says what a format would lose, for the window, `convert` and the library.
import type { Problem, Reading, RecordFormat } from './format';
import { splitLines } from './lines';

/** White space, padding, and the count with which a game server starts each line of GGF. */
const NO_TEXT = /^[\s\p{Cc}]*(?:\d[\s\p{Cc}]*)?$/u;
const ANY_GAME = '[Event "?"]\n\n*';

export interface GamePlace {
  /** From 1, counted in its own file. */
  readonly game: number;
  /** That file's name, if it lies in a zip. */
  readonly member?: string;
}

export type GameProblem = Problem & GamePlace;

function nameOf({ game, member }: GamePlace): string {
  return member === undefined ? `game ${game}` : `game ${game} of ${member}`;
}

/** Text from between games, as `format` can keep it there. Absent if it cannot. */
export function textOutsideGames(text: string, format: RecordFormat): string | undefined {
  if (NO_TEXT.test(text)) return '';
  if (format.losses) return undefined;
  const lines = splitLines(text.trim());
  const start = [ANY_GAME, lines.join('\n'), ''].join(format.separator);
  const spans = format.split(start + ANY_GAME);
  const staysOutside =
    spans.length === 2 && spans[0].end === ANY_GAME.length && spans[1].start === start.length;
  return lines.map((line) => (staysOutside ? line : `% ${line}`)).join('\n');
}

function firstFew(lines: readonly string[], count: number, rest: string): string[] {
  const more = lines.length - count;
  return [...lines.slice(0, count), ...(more > 0 ? [`${more.toLocaleString('en')} ${rest}`] : [])];
}

/** Writes games in a format, and notes whatever that drops or could not read. */
export class Conversion {
  /** The first loss met, as in `game 3: GGF cannot hold the comments`. */
  firstLoss?: string;
  /** The faults of games that were written all the same, as far as they could be read. */
  readonly problems: GameProblem[] = [];
  private readonly leftOut: string[] = [];
  private readonly dropped = new Set<string>();

  constructor(readonly format: RecordFormat) {}

  /** The games that were left out, and then each kind of thing that was dropped. */
  get losses(): string[] {
    return [...this.leftOut, ...this.dropped];
  }

  get hasLeftOutGames(): boolean {
    return this.leftOut.length > 0;
  }

  /** As `losses`, naming only the first few games. */
  briefLosses(games: number): string[] {
    return [...firstFew(this.leftOut, games, 'more games are left out'), ...this.dropped];
  }

  briefProblems(count: number): string[] {
    const lines = this.problems.map(
      (problem) => `${nameOf(problem)}, line ${problem.line} is not fully read: ${problem.message}`,
    );
    return firstFew(lines, count, 'more places are not fully read');
  }

  /** The text of a game, unless it must be left out. */
  write({ record, problems }: Reading, place: GamePlace): string | undefined {
    const { format } = this;
    if (record && format.holds(record.game)) {
      for (const what of format.losses?.(record) ?? []) this.drop(what, `${nameOf(place)}: `);
      for (const problem of problems) this.problems.push({ ...place, ...problem });
      return format.write(record);
    }
    const cause = record
      ? `${format.name} cannot hold ${record.game.name}`
      : `line ${problems[0].line}: ${problems[0].message}`;
    this.leftOut.push(`${nameOf(place)} is left out${record ? `, since ${cause}` : ` (${cause})`}`);
    this.firstLoss ??= `${nameOf(place)}: ${cause}`;
    return undefined;
  }

  /** Text that stood before, between or after games. Absent if it is dropped or blank. */
  writeOutside(text: string): string | undefined {
    const kept = textOutsideGames(text, this.format);
    if (kept === undefined) this.drop('text outside games');
    return kept || undefined;
  }

  /** The file could not be read past `line`. */
  noteDamage({ line, message }: Problem, member?: string): void {
    this.leftOut.unshift(`${member === undefined ? '' : `${member}, `}line ${line}: ${message}`);
  }

  private drop(what: string, place = ''): void {
    const cause = `${this.format.name} cannot hold the ${what}`;
    this.dropped.add(cause);
    this.firstLoss ??= place + cause;
  }
}
