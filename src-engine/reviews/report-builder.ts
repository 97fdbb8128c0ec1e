// Gathers a player's games of one kind, one at a time, and then makes their figures.
import {
  CLOCK_STEPS,
  PHASES,
  type PlayerReport,
  type PlayerResult,
  type ReportedGame,
} from '../analysis/report';
import { gradeSide, type GradedMove } from '../analysis/scored-line';
import { speedOf } from '../database/indexing/speed';
import { bySide, type Game, type Side } from '../games/game';
import { parseResult, winnerOf } from '../records/pgn/results';
import { summarise } from '../records/summary';
import { knownTag, tagValue } from '../records/tags';
import { bySpeed, figureOf, groupsOf, MoveTally, ratingsOf } from './figures';
import type { OpeningGroups } from './opening-groups';
import { phasesOf } from './phases';
import type { PlayedGame } from './played-game';
import { RecurringMistakes } from './recurring';

type Figures = Omit<PlayerReport, 'player' | 'names' | 'played' | 'unreadable' | 'recurring'>;

/** What the tags say of a game, for one of its players. */
export type Heading = Pick<
  ReportedGame,
  'id' | 'side' | 'result' | 'rating' | 'opponent' | 'opponentRating' | 'date' | 'speed'
>;

/** `1990`, `1990.5` or `1990-05-17` as `1990.05.17`, with question marks for what is not given. */
export function parseDate(text: string): string | undefined {
  const match = /^(\d{4})(?:[-./](\d\d?|\?\??))?(?:[-./](\d\d?|\?\??))?$/.exec(text.trim());
  if (!match) return undefined;
  const part = (value: string | undefined, most: number): string =>
    Number(value) >= 1 && Number(value) <= most ? String(value).padStart(2, '0') : '??';
  return `${match[1]}.${part(match[2], 12)}.${part(match[3], 31)}`;
}

/** Sorts as text. An unknown month or day comes first. */
export const sortable = (date: string): string => date.replaceAll('?', '0');

function resultFor(side: Side, text: string): PlayerResult | null {
  const winner = winnerOf(text);
  if (winner !== undefined) return winner === side ? 'win' : 'loss';
  return (parseResult(text) ?? '*') === '*' ? null : 'draw';
}

export function headingOf(id: number, side: Side, { game, tags }: PlayedGame): Heading {
  const { first, second, firstRating, secondRating, result, date } = summarise(tags, game.sides);
  const [rating, opponentRating] = bySide(side, firstRating, secondRating);
  return {
    id,
    side,
    result: resultFor(side, result),
    rating: Number(rating) || null,
    opponent: side === 0 ? second : first,
    opponentRating: Number(opponentRating) || null,
    date: parseDate(date) ?? null,
    speed: speedOf(tagValue(tags, 'TimeControl')) ?? null,
  };
}

export class ReportBuilder {
  readonly recurring = new RecurringMistakes();
  private readonly entries: { game: ReportedGame; code?: string; moment: string }[] = [];
  private readonly phases = PHASES.map(() => new MoveTally());
  private readonly clocks = CLOCK_STEPS.map(() => new MoveTally());

  constructor(
    private readonly game: Game,
    private readonly openings: OpeningGroups,
  ) {}

  add(heading: Heading, played: PlayedGame): void {
    const { name: opening, code } = this.openings.of(played);
    const { moves = [], summary } = gradeSide(this.game, played.line, heading.side) ?? {};
    const [inaccuracies, mistakes, blunders] = summary?.counts ?? [0, 0, 0];
    // Spreading `heading` would give each game its own hidden class in V8, and make every sum slow.
    const { id, side, result, rating, opponent, opponentRating, date, speed } = heading;
    const game = {
      id,
      side,
      result,
      rating,
      opponent,
      opponentRating,
      date,
      speed,
      opening,
      isReviewed: summary !== undefined,
      accuracy: summary?.accuracy ?? null,
      meanLoss: summary?.meanLoss ?? null,
      inaccuracies,
      mistakes,
      blunders,
      firstMistake: moves.find(({ grade }) => grade === 'Mistake')?.ply ?? null,
      firstBlunder: moves.find(({ grade }) => grade === 'Blunder')?.ply ?? null,
    };
    const time = knownTag(played.tags, 'UTCTime') ?? knownTag(played.tags, 'Time') ?? '';
    this.entries.push({ game, code, moment: `${sortable(heading.date ?? '')} ${time}` });
    if (moves.length > 0) this.addMoves(heading, moves, played);
  }

  figures(): Figures {
    const { game } = this;
    const entries = this.entries.sort(
      (a, b) => Number(a.moment > b.moment) - Number(a.moment < b.moment),
    );
    const games = entries.map((entry) => entry.game);
    const byOpening = groupsOf(entries, ({ game: { side, opening } }) => side + opening).map(
      ([, own]) => {
        const { side, opening } = own[0].game;
        const known = own.flatMap(({ code }) => code ?? []).sort();
        const codes = [...new Set([known[0], known.at(-1)])].join('–') || null;
        return { side, opening, codes, ...figureOf(own.map((entry) => entry.game)) };
      },
    );
    const dated = games.filter(({ date }) => date && date[5] !== '?');
    return {
      game: game.id,
      unit: game.unit,
      total: figureOf(games),
      bySide: groupsOf(games, ({ side }) => side)
        .sort(([a], [b]) => a - b)
        .map(([side, own]) => ({ side, ...figureOf(own) })),
      byOpening: byOpening.sort(
        (a, b) =>
          a.side - b.side || b.ids.length - a.ids.length || a.opening.localeCompare(b.opening),
      ),
      bySpeed: bySpeed(games).map(([speed, own]) => ({ speed, ...figureOf(own) })),
      byMonth: groupsOf(dated, ({ date }) => String(date).slice(0, 7)).map(([month, own]) => ({
        month,
        ...figureOf(own),
      })),
      ratings: ratingsOf(games),
      byPhase: PHASES.map((phase, at) => ({ phase, ...this.phases[at].figure(!game.isCounted) })),
      byTimeLeft: CLOCK_STEPS.map((from, at) => ({
        from,
        to: CLOCK_STEPS.at(at + 1) ?? null,
        ...this.clocks[at].figure(!game.isCounted),
      })),
      games,
    };
  }

  private addMoves({ id, side }: Heading, moves: readonly GradedMove[], played: PlayedGame): void {
    const { line, indexed } = played;
    const [middlegame, endgame] = phasesOf(played);
    for (const move of moves) {
      const { ply } = move;
      this.phases[ply >= endgame ? 2 : ply >= middlegame ? 1 : 0].add(id, move);
      let last = ply - 1;
      while (last >= 0 && (line.sides[last] !== side || line.passes.includes(last))) last--;
      const leftMs = last < 0 ? undefined : line.clocksMs[last];
      if (leftMs !== undefined)
        this.clocks[CLOCK_STEPS.findLastIndex((from) => leftMs >= 1000 * from)].add(id, move);
      if (move.grade && indexed && ply < indexed.plies) this.recurring.add(id, move, indexed.index);
    }
  }
}
