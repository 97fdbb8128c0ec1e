// What was played in a position, and how it went.
import type { Game, Position, Side } from '../../games/game';
import type { Results } from '../../knowledge/knowledge';
import type { ListedMove } from '../../replay/line-index';
import type { Explored, ExplorerMove } from '../queries';
import type { Segment } from '../storage/segment';
import { listedAt, type Slot, type Snapshot } from '../storage/snapshot';
import type { SlotFilter } from './filter';
import { findVisit, keyPosition, lineAt, type KeyedPosition } from './lines';
import { groupsAt, type Group } from './positions';
import { RANK_YEAR_MASK, RANK_YEAR_SHIFT, ranksOf, ratingsOf, resultsOf } from './values';

class Tally {
  /** In the order of `GAME_RESULTS`. */
  readonly results = new Int32Array(4);
  rated = 0;
  ratingSum = 0;
  year = 0;
  /** Its first game. */
  example?: Slot;
}

interface Ranked extends Slot {
  readonly rank: number;
  readonly move: number;
}

class TopGames {
  readonly games: Ranked[] = [];
  /** A game must rank above this to get in. */
  threshold: number;

  constructor(private readonly most: number) {
    this.threshold = most > 0 ? -1 : 2 ** 31 - 1;
  }

  add(game: Ranked): void {
    const { games } = this;
    games.splice(games.findLastIndex(({ rank }) => rank >= game.rank) + 1, 0, game);
    if (games.length > this.most) games.pop();
    if (games.length === this.most) this.threshold = games[this.most - 1].rank;
  }
}

/** What the loop over a segment's slots needs, for one side to move. */
interface Facts {
  readonly flags: Uint8Array;
  readonly results: Uint8Array;
  readonly ratings: Uint16Array;
  readonly ranks: Int32Array;
}

/** Adds up the slots from `start` on, and stops after one that ranks above `threshold`, whose place it gives. */
function addSlots(
  tally: Tally,
  facts: Facts,
  slots: Uint16Array,
  start: number,
  threshold: number,
): number {
  const { flags, results, ratings, ranks } = facts;
  const counts = tally.results;
  const yearBits = RANK_YEAR_MASK << RANK_YEAR_SHIFT;
  let rated = 0;
  let ratingSum = 0;
  let latest = 0;
  let at = start;
  for (; at < slots.length; at++) {
    const slot = slots[at];
    if (flags[slot] === 0) continue;
    const rating = ratings[slot];
    const rank = ranks[slot];
    counts[results[slot]]++;
    ratingSum += rating;
    // With no branch, since rated and unrated games alternate at random.
    rated += (rating + 0xffff) >> 16;
    if ((rank & yearBits) > latest) latest = rank & yearBits;
    if (rank > threshold) break;
  }
  tally.rated += rated;
  tally.ratingSum += ratingSum;
  tally.year = Math.max(tally.year, latest >> RANK_YEAR_SHIFT);
  return at;
}

function addGroup(
  tally: Tally,
  top: TopGames,
  segment: Segment,
  { move, slots }: Group,
  facts: Facts,
): void {
  for (let at = 0; (at = addSlots(tally, facts, slots, at, top.threshold)) < slots.length; at++)
    top.add({ segment, slot: slots[at], rank: facts.ranks[slots[at]], move });
  const slot = tally.example ? undefined : slots.find((own) => facts.flags[own] !== 0);
  if (slot !== undefined) tally.example = { segment, slot };
}

function resultsFor(mover: Side, tallies: Iterable<Tally>): Results {
  const sums = [0, 0, 0, 0];
  for (const { results } of tallies) results.forEach((count, at) => (sums[at] += count));
  const [first, draws, second, unfinished] = sums;
  const [wins, losses] = mover === 0 ? [first, second] : [second, first];
  return { games: wins + draws + losses + unfinished, wins, draws, losses };
}

/** Among moves that are mirror images, one that a game really played comes first. */
function playedFirst(
  alike: readonly ListedMove[],
  keyed: KeyedPosition,
  example: Slot,
): readonly ListedMove[] {
  if (alike.length < 2) return alike;
  const line = lineAt(example);
  const played = line?.codes[findVisit(line, keyed)?.ply ?? 0];
  return [...alike].sort((a, b) => Number(b.code === played) - Number(a.code === played));
}

export function explore(
  { segments }: Snapshot,
  game: Game,
  position: Position,
  filter: SlotFilter,
  topGames: number,
): Explored {
  const keyed = keyPosition(game, position);
  if (!keyed) return { results: resultsFor(0, []), moves: [], topGames: [] };
  const tallies = new Map<number, Tally>();
  const top = new TopGames(topGames);
  for (const segment of segments) {
    const groups = groupsAt(segment, keyed);
    if (groups.length === 0) continue;
    const facts = {
      flags: filter.keptFlags(segment),
      results: resultsOf(segment),
      ratings: ratingsOf(segment, position.turn),
      ranks: ranksOf(segment),
    };
    for (const group of groups) {
      const tally = tallies.get(group.move) ?? new Tally();
      tallies.set(group.move, tally);
      addGroup(tally, top, segment, group, facts);
    }
  }
  const moves = new Map<number, ExplorerMove>();
  for (const [code, tally] of tallies) {
    const listed = keyed.listed.filter(({ imageCode }) => imageCode === code);
    if (listed.length === 0 || !tally.example) continue;
    const [move, ...alike] = playedFirst(listed, keyed, tally.example).map(keyed.spell);
    const results = resultsFor(position.turn, [tally]);
    moves.set(code, {
      move,
      weight: results.games,
      results,
      rating: tally.rated > 0 ? Math.round(tally.ratingSum / tally.rated) : undefined,
      year: tally.year || undefined,
      alike: alike.length > 0 ? alike : undefined,
    });
  }
  return {
    results: resultsFor(position.turn, tallies.values()),
    moves: [...moves.values()].sort((a, b) => b.weight - a.weight || (a.move < b.move ? -1 : 1)),
    topGames: top.games.map((found) =>
      Object.assign(listedAt(found), { move: moves.get(found.move)?.move }),
    ),
  };
}
