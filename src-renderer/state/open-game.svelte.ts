import type { Game, Move, Position } from '../../src-engine/games/game';
import { addMoves, type Cursor } from '../../src-engine/records/edit';
import type { Problem } from '../../src-engine/records/format';
import { nodesAlong, pathAlong } from '../../src-engine/records/navigate';
import { endOf, lastPosition } from '../../src-engine/play/game-record';
import {
  NULL_MOVE,
  type GameRecord,
  type MoveNode,
  type Path,
  type TreeNode,
} from '../../src-engine/records/record';
import { advance, redo, startStack, undo, type UndoStack } from './undo-stack';

/** Takes over the moves of a game that is being played. */
export interface Referee {
  accepts(): boolean;
  play(move: Move): void;
}

/** One game on the board: its record, the place in it, and its undo history. */
export class OpenGame {
  private stack: UndoStack;
  /** The record as it is on disk, or as it began if it was never worth saving. */
  private saved: GameRecord | undefined = $state.raw();
  problems: readonly Problem[] = $state.raw([]);

  /** While there is one, the main line can change only through it. */
  referee: Referee | undefined = $state.raw();

  readonly record: GameRecord;
  readonly path: Path;
  /** The moves from the start to the current one. */
  readonly line: readonly MoveNode[];
  readonly node: TreeNode;

  constructor(
    record: GameRecord,
    isSaved = true,
    problems: readonly Problem[] = [],
    /** Whether the variant was worked out from the moves. */
    readonly isGuessed = false,
  ) {
    this.stack = $state.raw(startStack({ record, path: [] }));
    this.saved = isSaved ? record : undefined;
    this.problems = problems;
    this.record = $derived(this.stack.present.record);
    this.path = $derived(this.stack.present.path);
    this.line = $derived(nodesAlong(this.record.root, this.path));
    this.node = $derived(this.line.at(-1) ?? this.record.root);
  }

  get game(): Game {
    return this.record.game;
  }

  /** The node before the current one. */
  get parent(): TreeNode | undefined {
    return this.line.length > 0 ? (this.line.at(-2) ?? this.record.root) : undefined;
  }

  /** The move that led to the current node. */
  get lastMove(): { before: Position; move: Move } | undefined {
    const [parent, move] = [this.parent, this.line.at(-1)?.move];
    return parent && move && move !== NULL_MOVE ? { before: parent.position, move } : undefined;
  }

  get takesMoves(): boolean {
    return this.referee?.accepts() ?? true;
  }

  get isChanged(): boolean {
    return this.record !== this.saved;
  }

  get hasHistory(): boolean {
    return this.stack.past.length + this.stack.future.length > 0;
  }

  goTo(path: Path): void {
    this.edit(({ record }) => ({ record, path }));
  }

  edit(change: (cursor: Cursor) => Cursor, group?: string): void {
    const next = change(this.stack.present);
    if (this.referee && lastPosition(next.record) !== lastPosition(this.record)) return;
    this.stack = advance(this.stack, next, group);
  }

  /** An edit of the whole record, after which the same position is shown if it is still there. */
  rewrite(change: (record: GameRecord) => GameRecord): void {
    const record = change(this.record);
    const moves = this.line.map(({ move }) => move);
    this.edit(() => ({ record, path: pathAlong(record.root, moves) }));
  }

  /** Shows the end of a record that the referee has changed. That cannot be undone. */
  follow(record: GameRecord): void {
    this.stack = startStack(endOf(record));
  }

  play(...moves: Move[]): void {
    if (!this.referee) this.edit((cursor) => addMoves(cursor, moves));
    else if (this.takesMoves) this.referee.play(moves[0]);
  }

  undo(): void {
    this.stack = undo(this.stack);
  }

  redo(): void {
    this.stack = redo(this.stack);
  }

  markSaved(record: GameRecord): void {
    this.saved = record;
  }
}
