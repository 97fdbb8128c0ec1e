import type { Line } from '../engines/engine';
import type { Move } from '../games/game';

/** What one engine has to say about a position. */
export interface Opinion {
  /** Best first. */
  readonly lines: readonly Line[];
  /** Its lines for moves outside its own choices, which it was asked to score. */
  readonly examined: readonly Line[];
}

export interface Candidate {
  readonly move: Move;
  /** One for each engine. A move that it was only asked about has no rank. */
  readonly cells: readonly ({ readonly line: Line; readonly rank?: number } | undefined)[];
  /** How many engines put it first. */
  readonly votes: number;
}

const startsWith =
  (move: Move) =>
  (line: Line): boolean =>
    line.moves[0] === move;

/** Every move that some engine lists: the most chosen first, then by rank over all engines. */
export function candidatesOf(opinions: readonly Opinion[]): Candidate[] {
  const moves = new Set(opinions.flatMap(({ lines }) => lines.map((line) => line.moves[0])));
  const candidates = [...moves].map((move): Candidate => {
    const cells = opinions.map(({ lines, examined }) => {
      const index = lines.findIndex(startsWith(move));
      if (index >= 0) return { line: lines[index], rank: index + 1 };
      const line = examined.find(startsWith(move));
      return line && { line };
    });
    return { move, cells, votes: cells.filter((cell) => cell?.rank === 1).length };
  });
  const rankSum = ({ cells }: Candidate): number =>
    cells.reduce((sum, cell) => sum + (cell?.rank ?? moves.size + 1), 0);
  return candidates.sort((a, b) => b.votes - a.votes || rankSum(a) - rankSum(b));
}

/** The other engines' choices that are not among `lines`. */
export function missingChoices(lines: readonly Line[], choices: readonly Move[]): Move[] {
  return [...new Set(choices)].filter((move) => !lines.some(startsWith(move)));
}

/** The index of the first ply at which lines differ. Absent if they agree as far as they all go. */
export function partingPly(lines: readonly (readonly Move[])[]): number | undefined {
  const shortest = Math.min(...lines.map(({ length }) => length));
  for (let ply = 0; lines.length > 1 && ply < shortest; ply++) {
    if (lines.some((line) => line[ply] !== lines[0][ply])) return ply;
  }
  return undefined;
}
