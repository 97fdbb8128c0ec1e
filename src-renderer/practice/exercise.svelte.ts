import type { Move, Position } from '../../src-engine/games/game';
import type { CellId } from '../../src-engine/games/view';
import { orientationOf } from '../../src-engine/knowledge/orientation';
import { Attempt, type MoveVerdict } from '../../src-engine/practice/attempt';
import type { Card } from '../../src-engine/practice/card';
import type { Recall } from '../../src-engine/practice/schedule';
import { addMoves } from '../../src-engine/records/edit';
import { mainPath } from '../../src-engine/records/navigate';
import { newRecord } from '../../src-engine/records/new-record';
import type { GameRecord } from '../../src-engine/records/record';
import { OpenGame } from '../state/open-game.svelte';

/** Long enough to see what has happened, in milliseconds. */
const PAUSES = { lead: 350, reply: 350, takeBack: 550, reveal: 600 };

export type ExerciseStatus = 'asking' | 'solved' | 'revealed';

export interface ExerciseEvents {
  /** Called at the end, and also at each failure, so that leaving early does not hide the failure. */
  onResult(recall: Recall): void;
  onSolved(): void;
}

function recordOf({ game, start }: Card, moves: readonly Move[]): GameRecord {
  return addMoves({ record: newRecord(game, start), path: [] }, moves).record;
}

/** One card on a board of its own, with the pauses that let each move be seen. */
export class Exercise {
  readonly board: OpenGame;
  status: ExerciseStatus = $state('asking');
  /** The solver's last try, and how many moves led up to it. */
  tried: { move: Move; before: Position; verdict: MoveVerdict; ply: number } | undefined =
    $state.raw();
  hint: readonly CellId[] = $state.raw([]);
  /** The moves that have stayed on the board since the card's position. */
  moves: readonly Move[] = $state.raw([]);
  isBusy = $state(false);
  readonly attempt: Attempt;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly card: Card,
    private readonly events: ExerciseEvents,
  ) {
    this.attempt = new Attempt(card);
    this.board = new OpenGame(recordOf(card, []));
    this.board.referee = { accepts: () => this.takesMoves, play: (move) => this.play(move) };
    this.board.follow(recordOf(card, card.lead.slice(0, -1)));
    if (card.lead.length > 0) this.after(PAUSES.lead, () => this.proceed());
    else this.proceed();
  }

  /** The board's place, in moves from the card's position. */
  get ply(): number {
    return this.board.path.length - this.card.lead.length;
  }

  get takesMoves(): boolean {
    return this.status === 'asking' && !this.isBusy && this.ply === this.moves.length;
  }

  /** The repertoire's own move, if the solver has played a mirror image of it. */
  get mirrored(): Move | undefined {
    const { game, position, solutions, puzzle } = this.card;
    const [move] = this.moves;
    if (puzzle || move === undefined) return undefined;
    const { turn } = orientationOf(game, position);
    const written = solutions.find(({ moves }) => turn(moves[0]) === turn(move))?.moves[0];
    return written === move ? undefined : written;
  }

  askForHint(): void {
    if (this.status !== 'asking' || this.isBusy) return;
    this.show();
    this.hint = this.attempt.hint();
  }

  reveal(): void {
    if (this.status !== 'asking') return;
    [this.status, this.tried, this.hint] = ['revealed', undefined, []];
    this.events.onResult('wrong');
    const step = (): void => {
      this.attempt.reveal();
      this.show();
      if (!this.attempt.isOver) this.after(PAUSES.reveal, step);
    };
    if (!this.isBusy) return step();
    this.show();
    this.after(PAUSES.lead, step);
  }

  goTo(plies: number): void {
    if (!this.isBusy) this.board.goTo(mainPath(Math.max(0, Math.min(plies, this.line.length))));
  }

  close(): void {
    clearTimeout(this.timer);
  }

  /** Every move that may be seen now. The sequel waits for the end. */
  get line(): readonly Move[] {
    const { lead, puzzle, solutions } = this.card;
    const isBest = this.moves.join() === solutions[0].moves.join();
    return [...lead, ...this.moves, ...((isBest && puzzle?.sequel) || [])];
  }

  private play(move: Move): void {
    const { attempt, card } = this;
    const [before, ply] = [attempt.position, attempt.moves.length];
    const verdict = attempt.play(move);
    this.tried = { move, before, verdict, ply };
    if (verdict === 'right') {
      this.hint = [];
      return this.proceed();
    }
    if (verdict === 'wrong') this.events.onResult('wrong');
    this.board.follow(recordOf(card, [...card.lead, ...attempt.moves, move]));
    this.after(PAUSES.takeBack, () => this.show());
  }

  /** Shows what has been played, and then makes any moves that are not the solver's. */
  private proceed(): void {
    const { attempt } = this;
    this.show();
    if (attempt.isAsking) return;
    if (!attempt.isOver) return this.after(PAUSES.reply, () => (attempt.reply(), this.proceed()));
    this.status = 'solved';
    this.events.onResult(attempt.recall);
    this.events.onSolved();
  }

  private show(): void {
    this.moves = this.attempt.moves;
    this.board.follow(recordOf(this.card, this.line));
    this.board.goTo(mainPath(this.card.lead.length + this.moves.length));
  }

  private after(ms: number, step: () => void): void {
    clearTimeout(this.timer);
    this.isBusy = true;
    this.timer = setTimeout(() => {
      this.isBusy = false;
      step();
    }, ms);
  }
}
