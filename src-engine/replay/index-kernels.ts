// The two kernels of a database: one indexes games as they are read, and one replays stored lines.
import { codecOf } from '../engines/builtin/codecs';
import { Kernel } from '../engines/builtin/kernel';
import { createKernelMemory } from '../engines/builtin/kernel-memory';
import { LineKernel, Style } from '../engines/builtin/line-kernel';
import type { Game, Move, Position } from '../games/game';
import { LineIndex, MAX_PLIES } from './line-index';

/** A move, with the position that it is played in. */
export interface Step {
  readonly position: Position;
  readonly move: Move;
}

/** One for each game, made when it is first asked for. */
export function byGame<T>(make: (game: Game) => T): (game: Game) => T {
  const made = new Map<Game, T>();
  return (game) => {
    let value = made.get(game);
    if (!value) made.set(game, (value = make(game)));
    return value;
  };
}

export function fitsKernel(game: Game, position: Position): boolean {
  return !codecOf(game).refusal?.(position);
}

export class IndexingKernel extends LineKernel {
  readonly line = new LineIndex(this.game, this.exports, this.input.buffer);

  /** Takes a line that the full reader has read, as `read` would have. Returns the plies taken. */
  take(start: Position, allSteps: readonly Step[]): number | undefined {
    const { game, line } = this;
    const steps = allSteps.slice(0, MAX_PLIES);
    const text = steps.map(({ position, move }) => game.makeMove(position, move)).join(' ');
    let plies = this.read(start, text, Style.Pgn);
    if (plies === undefined || plies === steps.length) return plies;
    // The kernel does not read every spelling, so the other moves are found among the legal ones.
    line.index();
    line.lines.set(line.codes.subarray(0, plies));
    for (const { position, move } of steps.slice(plies)) {
      line.follow(0, plies);
      const found = line
        .listMoves()
        .find((listed) => codecOf(game).decodeMove(position, listed.move) === move);
      if (!found) break;
      line.lines[plies++] = found.code;
    }
    line.follow(0, plies);
    return plies;
  }
}

export class ReplayKernel extends Kernel {
  readonly line = new LineIndex(this.game, this.exports, this.input.buffer);
  private start?: Position;

  constructor(game: Game) {
    super(game, createKernelMemory(game, 1, 0, null), 0);
  }

  /** Sets the position that lines are played from. It must fit the kernel. */
  startAt(position: Position): LineIndex {
    if (position !== this.start) this.load(position, 0);
    this.start = position;
    return this.line;
  }
}
