// One go at a card: it judges moves, plays the other side, and gives hints and the answer.
//
//   const attempt = new Attempt(card);
//   if (attempt.play(move) === 'right') while (attempt.reply()) …
import type { Move, Position } from '../games/game';
import { viewOf } from '../games/registry';
import type { CellId } from '../games/view';
import type { Card, Solution } from './card';
import type { Recall } from './schedule';

/** A `near` move is taken back as a `wrong` one is, but does not count against the solver. */
export type MoveVerdict = 'right' | 'near' | 'wrong';

export class Attempt {
  /** What has been played from the card's position. */
  moves: readonly Move[] = [];
  position: Position;
  /** How it has gone so far. */
  recall: Recall = 'right';
  /** Those that fit the moves so far. */
  private open: readonly Solution[];
  /** The moves that have been refused in this position. */
  private refused: readonly Move[] = [];

  constructor(readonly card: Card) {
    [this.position, this.open] = [card.position, card.solutions];
  }

  get solution(): Solution {
    return this.open[0];
  }

  get isOver(): boolean {
    return this.next === undefined;
  }

  /** Whether the next move is the solver's to make. A pass is made for them. */
  get isAsking(): boolean {
    const { game, position } = this.card;
    return !this.isOver && this.position.turn === position.turn && this.next !== game.pass;
  }

  private get next(): Move | undefined {
    return this.solution.moves.at(this.moves.length);
  }

  /** `move` must be legal and canonical. Only a right one is made. */
  play(move: Move): MoveVerdict {
    if (!this.isAsking) throw new Error('no move is being asked for');
    if (!this.card.game.legalMoves(this.position).includes(move))
      throw new Error(`${move} is not a legal move`);
    const fits = this.fitting(move).length > 0;
    if (fits || this.winsAtOnce(move)) {
      if (!fits) this.open = [{ ...this.solution, moves: [...this.moves, move] }];
      this.make(move);
      return 'right';
    }
    this.refused = [...this.refused, move];
    if (this.moves.length === 0 && this.card.puzzle?.nearMisses?.includes(move)) return 'near';
    this.recall = 'wrong';
    return 'wrong';
  }

  /** Makes the next move if it is not the solver's. Sides need not alternate, so call it until it gives none. */
  reply(): Move | undefined {
    return this.isAsking ? undefined : this.advance();
  }

  /** Gives up, and makes the solution's next move, whoever's it is. */
  reveal(): Move | undefined {
    if (!this.isOver) this.recall = 'wrong';
    return this.advance();
  }

  /**
   * @internal The piece to move. Where that cell would be the whole answer, a decoy is shown with
   * it.
   */
  hint(): CellId[] {
    const { next, position } = this;
    if (!this.isAsking || next === undefined) return [];
    if (this.recall === 'right') this.recall = 'hinted';
    const { game, puzzle } = this.card;
    const routeOf = (move: Move): readonly CellId[] => viewOf(game).route(position, move);
    const wrong = game
      .legalMoves(position)
      .filter(
        (move) =>
          this.fitting(move).length === 0 &&
          move !== puzzle?.played &&
          !this.refused.includes(move),
      );
    if (routeOf(next).length > 1 || wrong.length < 2) return [routeOf(next)[0]];
    return [next, wrong[position.moveNumber % wrong.length]].map((move) => routeOf(move)[0]).sort();
  }

  private fitting(move: Move): Solution[] {
    return this.open.filter(({ moves }) => moves[this.moves.length] === move);
  }

  /** Any mate solves a puzzle. Where the margin counts, a win alone does not. */
  private winsAtOnce(move: Move): boolean {
    const { game, puzzle, position } = this.card;
    if (!puzzle || game.isCounted) return false;
    return game.outcome(game.play(this.position, move))?.winner === position.turn;
  }

  private advance(): Move | undefined {
    const { next } = this;
    if (next !== undefined) this.make(next);
    return next;
  }

  private make(move: Move): void {
    this.open = this.fitting(move);
    this.refused = [];
    this.moves = [...this.moves, move];
    this.position = this.card.game.play(this.position, move);
  }
}
