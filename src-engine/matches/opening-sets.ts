// The built-in openings. A set never changes once it is released, since a match's id depends on it.
import { existsSync } from 'node:fs';
import { quote } from '../common/result';
import type { Game } from '../games/game';
import { splitLines } from '../records/lines';
import { resourceFile } from '../storage/package-files';
import { readText } from '../storage/read-text';
import type { Opening } from './plan';

export interface OpeningSet {
  readonly id: string;
  readonly label: string;
  readonly count: number;
}

/** What a match that names no openings plays. */
export const USUAL_OPENING_SET = 'classic';

/** The best first. `nameOf` gives the Opening tag. */
const SETS: readonly (Omit<OpeningSet, 'count'> & {
  nameOf(number: number, moves: string): string;
})[] = [
  { id: 'mainstream', label: 'Mainstream', nameOf: (number) => `Mainstream ${number}` },
  { id: 'three-move', label: 'Three-move ballots', nameOf: (_number, moves) => `Ballot ${moves}` },
  { id: 'balanced', label: 'Balanced', nameOf: (number) => `Balanced ${number}` },
  { id: USUAL_OPENING_SET, label: 'Classic', nameOf: (number) => `Kibitzer ${number}` },
];

export function openingSetFile(id: string, game: Game): string {
  return resourceFile('openings', id === USUAL_OPENING_SET ? '' : id, `${game.id}.txt`);
}

function setsOf(game: Game): typeof SETS {
  return SETS.filter(({ id }) => existsSync(openingSetFile(id, game)));
}

/** Each line has moves, after a position and a semicolon where the start is drawn at random. */
export async function builtinOpenings(game: Game, id = USUAL_OPENING_SET): Promise<Opening[]> {
  const sets = setsOf(game);
  const set = sets.find((each) => each.id === id);
  if (!set) {
    const known = sets.map((each) => each.id).join(', ');
    throw new Error(`${game.name} has no opening set ${quote(id)}; choose from ${known}`);
  }
  return splitLines((await readText(openingSetFile(id, game))).trim()).map((line, index) => {
    const [moves, position] = line.split(';').reverse();
    return { name: set.nameOf(index + 1, moves), position, moves: moves.split(' ') };
  });
}

/** The best first. */
export function openingSetsOf(game: Game): Promise<OpeningSet[]> {
  return Promise.all(
    setsOf(game).map(async ({ id, label }) => {
      const { length: count } = await builtinOpenings(game, id);
      return { id, label, count };
    }),
  );
}
