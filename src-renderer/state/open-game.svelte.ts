import type { Game, Move } from '../../src-engine/games/game';
import { addMoves, type Cursor } from '../../src-engine/records/edit';
import type { Problem } from '../../src-engine/records/format';
import { nodesAlong } from '../../src-engine/records/navigate';
import type { GameRecord, MoveNode, Path, TreeNode } from '../../src-engine/records/record';
import { advance, redo, startStack, undo, type UndoStack } from './undo-stack';

/** One game on the board: its record, the place in it, and its undo history. */
export class OpenGame {
  private stack: UndoStack;
  /** The record as it is on disk, or as it began if it was never worth saving. */
  private saved: GameRecord | undefined = $state.raw();
  problems: readonly Problem[] = $state.raw([]);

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
    this.stack = advance(this.stack, change(this.stack.present), group);
  }

  play(...moves: Move[]): void {
    this.edit((cursor) => addMoves(cursor, moves));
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
