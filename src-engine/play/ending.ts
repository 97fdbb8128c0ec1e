// An ending that a person plays against the tables' best defence. It stops at the first move that
// gives away the win or the draw.
//
//   const ending = new Ending({ game, start, line, lookUp, delayMs, ...taskOf(start, exact) }, show);
//   await ending.restart();
//   await ending.play('e2e4');
import { messageOf } from '../common/result';
import type { ExactResult, RankedMove } from '../games/exact-result';
import {
  opponent,
  type Game,
  type Move,
  type Outcome,
  type Position,
  type Side,
} from '../games/game';
import { replay } from '../games/replay';
import type { ExactAnswer, GameLine, LookUpLine } from './exact-lines';

export type Goal = 'win' | 'draw';

export interface Task {
  /** The person's. */
  readonly side: Side;
  readonly goal: Goal;
}

export type EndingStatus =
  | { readonly kind: 'thinking' }
  /** `sound` are the moves that keep the goal, best first. */
  | { readonly kind: 'asking'; readonly sound: readonly Move[] }
  /** `exact` is the person's result after their last move. */
  | { readonly kind: 'slipped'; readonly exact: ExactResult }
  | { readonly kind: 'done'; readonly outcome: Outcome }
  | { readonly kind: 'failed'; readonly cause: string };

export interface EndingState {
  readonly moves: readonly Move[];
  /** From the start, so one longer than `moves`. */
  readonly positions: readonly Position[];
  readonly status: EndingStatus;
}

export interface EndingSetup extends Task {
  readonly game: Game;
  readonly start: Position;
  /** What led to `start`. */
  readonly line: GameLine;
  readonly lookUp: LookUpLine;
  /** A wait that lets the person's move be seen before it is answered. */
  readonly delayMs: number;
}

const NO_TABLE = 'the table for this position is missing or damaged';

/** The person takes the winning side, or in a draw the side to move. */
export function taskOf(position: Position, { result }: ExactResult): Task {
  const side = result === 'loss' ? opponent(position.turn) : position.turn;
  return { side, goal: result === 'draw' ? 'draw' : 'win' };
}

/** Why an ending cannot be played against perfect defence, if it cannot. */
export function obstacleTo({ exact, moves }: ExactAnswer): string | undefined {
  if (moves.length === 0) return 'the game is over';
  if (exact.isUncertain) return 'the tables cannot tell whether the win comes in time';
  if (exact.result !== 'draw' && exact.distance === undefined)
    return 'the table of distances for this ending is missing or damaged';
  return undefined;
}

/** The ply of a side's latest move, or -1. */
export function lastPlyOf({ positions }: EndingState, side: Side): number {
  return positions.slice(0, -1).findLastIndex(({ turn }) => turn === side);
}

export class Ending {
  state: EndingState;
  /** The answer for the position in which the person is asked to move. */
  private answer?: ExactAnswer;

  constructor(
    readonly setup: EndingSetup,
    private readonly onChange: (state: EndingState) => void,
  ) {
    this.state = { moves: [], positions: [setup.start], status: { kind: 'thinking' } };
  }

  /** Starts, or starts again. Like the other calls, it resolves when the person has to act. */
  restart(): Promise<void> {
    return this.proceed([], [this.setup.start]);
  }

  /** Goes on after moves that were played earlier. The person's last is judged again. */
  async resume(played: readonly Move[]): Promise<void> {
    const { game, start, side } = this.setup;
    const line = replay(game, start, played);
    if (!line.ok) return this.restart();
    const { positions } = line.value;
    if (positions.at(-2)?.turn !== side) return this.proceed(played, positions);
    await this.proceed(played.slice(0, -1), positions.slice(0, -1));
    await this.play(played[played.length - 1]);
  }

  /** Returns to before the person's last move. */
  async takeBack(): Promise<void> {
    const [{ moves, positions }, ply] = [this.state, lastPlyOf(this.state, this.setup.side)];
    if (ply >= 0) await this.proceed(moves.slice(0, ply), positions.slice(0, ply + 1));
  }

  /** The person's move, which must be legal. */
  async play(move: Move): Promise<void> {
    const { status } = this.state;
    if (status.kind !== 'asking') return;
    const exact = this.answer?.moves.find((known) => known.move === move)?.exact;
    const { moves, positions } = this.after(this.state, move);
    if (!exact) this.enter({ moves, positions, status: { kind: 'failed', cause: NO_TABLE } });
    else if (this.keepsGoal(exact)) await this.proceed(moves, positions);
    else this.enter({ moves, positions, status: { kind: 'slipped', exact } });
  }

  private keepsGoal({ result }: ExactResult): boolean {
    return result === 'win' || result === this.setup.goal;
  }

  private after({ moves, positions }: EndingState, move: Move): Omit<EndingState, 'status'> {
    const position = this.setup.game.play(positions[moves.length], move);
    return { moves: [...moves, move], positions: [...positions, position] };
  }

  private enter(state: EndingState): EndingState {
    this.state = state;
    this.onChange(state);
    return state;
  }

  private lookUp(moves: readonly Move[]): Promise<ExactAnswer | undefined> {
    const { line, lookUp } = this.setup;
    return lookUp({ ...line, moves: [...(line.moves ?? []), ...moves] });
  }

  private async proceed(moves: readonly Move[], positions: readonly Position[]): Promise<void> {
    const { game, side, delayMs } = this.setup;
    const position = positions[moves.length];
    const outcome = game.outcome(position);
    if (outcome) return void this.enter({ moves, positions, status: { kind: 'done', outcome } });
    // Whatever replaces this state, such as a take-back, makes the answer useless.
    const waiting = this.enter({ moves, positions, status: { kind: 'thinking' } });
    try {
      const answer = await this.lookUp(moves);
      if (!answer?.moves[0]?.exact) throw new Error(NO_TABLE);
      if (position.turn === side) return this.state === waiting ? this.ask(answer) : undefined;
      const [reply] = await Promise.all([
        this.chooseReply(waiting, answer),
        new Promise((resolve) => setTimeout(resolve, delayMs)),
      ]);
      if (this.state !== waiting) return;
      const next = this.after(waiting, reply);
      await this.proceed(next.moves, next.positions);
    } catch (error) {
      if (this.state === waiting)
        this.enter({ moves, positions, status: { kind: 'failed', cause: messageOf(error) } });
    }
  }

  private ask(answer: ExactAnswer): void {
    const sound = answer.moves.filter(({ exact }) => exact && this.keepsGoal(exact));
    if (sound.length === 0) {
      const isCovered = answer.moves.every(({ exact }) => exact);
      throw new Error(isCovered ? `the ${this.setup.goal} is out of reach from here` : NO_TABLE);
    }
    this.answer = answer;
    this.enter({ ...this.state, status: { kind: 'asking', sound: sound.map(({ move }) => move) } });
  }

  /**
   * In a lost ending, the reply delays the end. In a drawn one, the reply leaves the most ways to
   * go wrong.
   */
  private async chooseReply(state: EndingState, answer: ExactAnswer): Promise<Move> {
    const [best] = answer.moves;
    if (best.exact?.result === 'loss') return this.safeCapture(state, answer) ?? best.move;
    if (best.exact?.result !== 'draw' || best.exact.spoiled) return best.move;
    let chosen = { move: best.move, danger: -Infinity };
    for (const { move, exact } of answer.moves) {
      if (exact?.result !== 'draw' || this.state !== state) continue;
      const danger = await this.dangerAfter(state, move);
      if (danger > chosen.danger) chosen = { move, danger };
    }
    return chosen.move;
  }

  /** Distances count only to the next capture, so by them alone a free piece is never taken. */
  private safeCapture({ positions }: EndingState, { moves }: ExactAnswer): Move | undefined {
    const { game } = this.setup;
    const position = positions[positions.length - 1];
    return moves.find(({ move }) => {
      const after = game.play(position, move);
      if (game.census(after).pieces === game.census(position).pieces) return false;
      const wins = (reply: Move): boolean =>
        game.outcome(game.play(after, reply))?.winner === after.turn;
      return !game.outcome(after) && !game.legalMoves(after).some(wins);
    })?.move;
  }

  /** The share of the person's moves that lose. Ending the game or repeating is a last resort. */
  private async dangerAfter(state: EndingState, move: Move): Promise<number> {
    const { game } = this.setup;
    const { moves, positions } = this.after(state, move);
    const position = positions[moves.length];
    if (game.outcome(position)) return -2;
    const replies: readonly RankedMove[] = (await this.lookUp(moves))?.moves ?? [];
    const endsAtOnce = replies.some(
      ({ move: reply, exact }) =>
        exact?.result === 'draw' && game.outcome(game.play(position, reply)),
    );
    const key = game.positionKey(position);
    const repeats = state.positions.some((earlier) => game.positionKey(earlier) === key);
    const losing = replies.filter(({ exact }) => exact?.result === 'loss').length;
    return losing / (replies.length || 1) - (endsAtOnce || repeats ? 1 : 0);
  }
}
