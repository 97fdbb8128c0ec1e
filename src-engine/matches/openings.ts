// Chooses a match's openings: from a built-in set, from a file of any size, or from a book.
//
//   const { openings, openingsId } = await chooseOpenings(game, { openings: path }, { games, seed });
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { seededRandom } from '../common/random';
import type { Game } from '../games/game';
import { Book } from '../knowledge/book';
import { drawLines } from './book-openings';
import { openingBatches, type UnparsedOpening } from './opening-file';
import { builtinOpenings, USUAL_OPENING_SET } from './opening-sets';
import type { MatchPlan, Opening } from './plan';

export { builtinOpenings, openingSetsOf, type OpeningSet } from './opening-sets';

export const OPENING_ORDERS = ['random', 'file'] as const;

export interface OpeningSource {
  /** A file of positions or games, or a book, in place of the built-in openings. */
  readonly openings?: string;
  /** The id of a built-in set. */
  readonly openingSet?: string;
  readonly openingPlies?: number;
  /** `random`, unless set, is the order that the seed gives. */
  readonly openingOrder?: (typeof OPENING_ORDERS)[number];
}

export interface ChosenOpenings {
  readonly openings: Opening[];
  /** Set when they are in their order of play. It is the same however many games are played. */
  readonly openingsId?: string;
  /** For a sampled file that release 0.1.0 read whole, and whose matches have their id from that. */
  readonly readWhole?: () => Promise<Opening[]>;
}

type Schedule = Pick<MatchPlan, 'games' | 'seed'>;

/** A file within both limits is read whole, and so is checked to its end. */
const MOST_WHOLE_OPENINGS = 50_000;
const MOST_WHOLE_BYTES = 32 * 2 ** 20;

const USUAL_PLIES_FROM_BOOK = 8;

interface Candidate extends UnparsedOpening {
  readonly lot: number;
}

const idOf = (...facts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(facts)).digest('hex');

const lowest = (candidates: Candidate[], count: number): Candidate[] =>
  candidates.sort((a, b) => a.lot - b.lot).slice(0, count);

/** Every opening of a file. Any fault is an error. */
export async function readOpenings(path: string, game: Game, plies?: number): Promise<Opening[]> {
  const openings: Opening[] = [];
  for await (const batch of openingBatches(path, game, plies))
    for (let index = 0; index < batch.count; index++) openings.push(batch.keep(index).parse());
  return openings;
}

function listed(openings: Opening[], { openingOrder }: OpeningSource): ChosenOpenings {
  if (openingOrder !== 'file') return { openings };
  return { openings, openingsId: idOf(openings.map(({ position, moves }) => [position, moves])) };
}

/**
 * Each opening gets a random number, as in `pairsOf`, and only those with the lowest so far are
 * kept.
 */
async function fromFile(
  path: string,
  game: Game,
  source: OpeningSource,
  { games, seed }: Schedule,
): Promise<ChosenOpenings> {
  const { openingPlies, openingOrder = 'random' } = source;
  const needed = Math.ceil(games / 2);
  const random = seededRandom(seed);
  const content = createHash('sha256');
  let kept: Candidate[] = [];
  let [count, length, highestLot] = [0, 0, Infinity];
  const isSmall = (): boolean => count <= MOST_WHOLE_OPENINGS && length <= MOST_WHOLE_BYTES;
  for await (const batch of openingBatches(path, game, openingPlies)) {
    for (let index = 0; index < batch.count; index++, count++) {
      const lot = openingOrder === 'file' ? count : random();
      if (lot < highestLot) kept.push({ lot, parse: batch.keep(index).parse });
    }
    content.update(batch.bytes);
    length += batch.bytes.length;
    if (isSmall() || kept.length < 2 * needed) continue;
    kept = lowest(kept, needed);
    highestLot = kept[needed - 1].lot;
  }
  const openings = (isSmall() ? kept : lowest(kept, needed)).map(({ parse }) => parse());
  if (isSmall()) return listed(openings, source);
  const wasReadWhole = openingOrder === 'random' && length <= MOST_WHOLE_BYTES;
  return {
    openings,
    openingsId: idOf(content.digest('hex'), openingPlies, openingOrder),
    readWhole: wasReadWhole ? () => readOpenings(path, game, openingPlies) : undefined,
  };
}

async function fromBook(
  book: Book,
  game: Game,
  { openingPlies: plies = USUAL_PLIES_FROM_BOOK, openingOrder }: OpeningSource,
  { games, seed }: Schedule,
): Promise<ChosenOpenings> {
  const { path } = book.checkedFor(game);
  if (openingOrder === 'file')
    throw new Error(`${path} is a book, whose openings have no order but that of the seed`);
  if (!(await book.lookUp(game, game.start())))
    throw new Error(`${path} has no move for the start of ${game.name}`);
  const count = Math.ceil(games / 2);
  const lines = await drawLines(book, game, { count, plies }, seededRandom(seed));
  if (lines.length === 0)
    throw new Error(`the game is over at the end of each opening in ${path}; use fewer moves`);
  const content = createHash('sha256');
  for await (const bytes of createReadStream(path)) content.update(bytes as Buffer);
  return {
    openings: lines.map((moves, index) => ({ name: `${basename(path)} ${index + 1}`, moves })),
    openingsId: idOf(content.digest('hex'), plies),
  };
}

async function fromSet(game: Game, source: OpeningSource): Promise<ChosenOpenings> {
  const { openingSet = USUAL_OPENING_SET, openingPlies } = source;
  const openings = await builtinOpenings(game, openingSet);
  // Matches from release 0.1.0 use the whole default set, and their ids depend on that.
  if (openingSet === USUAL_OPENING_SET) return listed(openings, source);
  const distinct = new Map<string, Opening>();
  for (const opening of openings) {
    const moves = opening.moves.slice(0, openingPlies);
    const line = `${opening.position} ${moves.join(' ')}`;
    if (!distinct.has(line)) distinct.set(line, { ...opening, moves });
  }
  return listed([...distinct.values()], source);
}

/** Gives enough for the schedule's games, if there are so many. Each is legal and not yet over. */
export async function chooseOpenings(
  game: Game,
  source: OpeningSource,
  schedule: Schedule,
): Promise<ChosenOpenings> {
  const { openings: path } = source;
  if (path === undefined) return fromSet(game, source);
  if (source.openingSet !== undefined)
    throw new Error('openings come from a built-in set or from a file, not from both');
  const book = await Book.openIfBook(path);
  return book ? fromBook(book, game, source, schedule) : fromFile(path, game, source, schedule);
}
