import type { Game, Move, Position } from '../../src-engine/games/game';
import { addMoves, type Cursor } from '../../src-engine/records/edit';
import type { Problem, Reading } from '../../src-engine/records/format';
import { mainLine, nodesAlong, pathAlong } from '../../src-engine/records/navigate';
import { joinTyped, readMoves, type TypedMoves } from '../../src-engine/records/read-moves';
import { keptAfter, replaceMove } from '../../src-engine/records/splice-moves';
import { endOf, lastPosition } from '../../src-engine/play/game-record';
import {
  NULL_MOVE,
  type GameRecord,
  type MoveNode,
  type Path,
  type TreeNode,
} from '../../src-engine/records/record';
import { notices } from './notices.svelte';
import { advance, nextMoment, redo, startStack, undo, type UndoStack } from './undo-stack';

/** What the reader had to work out from the game's text. */
type Guesses = Pick<Reading, 'guessed' | 'language' | 'centipawns'>;

/** Takes over the moves of a game that is being played. */
export interface Referee {
  accepts(): boolean;
  play(move: Move): void;
}

/** One game on the board: its record, the place in it, and its undo history. */
export class OpenGame {
  private stack: UndoStack;
  private readonly moments = new WeakMap<GameRecord, number>();
  private replacing: { readonly parent: TreeNode; readonly index: number } | undefined =
    $state.raw();
  problems: readonly Problem[] = $state.raw([]);
  guesses: Guesses = $state.raw({});
  /** The main line's first position that the explorer's games do not have, and what they are called. */
  novelty: { readonly position: Position; readonly source: string } | undefined = $state.raw();
  onEdit?: (record: GameRecord) => void;

  /** While a referee is set, only it may change the main line. */
  referee: Referee | undefined = $state.raw();

  /** Apart from the stack, so that a step through the game wakes nothing that reads only the record. */
  private present: GameRecord;
  readonly path: Path;
  /** The moves from the start to the current one. */
  readonly line: readonly MoveNode[];
  readonly node: TreeNode;

  constructor(record: GameRecord, problems: readonly Problem[] = [], guesses: Guesses = {}) {
    this.stack = $state.raw(startStack({ record, path: [] }));
    [this.problems, this.guesses] = [problems, guesses];
    this.present = $state.raw(record);
    this.path = $derived(this.stack.present.path);
    this.line = $derived(nodesAlong(this.record.root, this.path));
    this.node = $derived(this.line.at(-1) ?? this.record.root);
  }

  get record(): GameRecord {
    return this.present;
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

  get hasHistory(): boolean {
    return this.stack.past.length + this.stack.future.length > 0;
  }

  /** When the step that Undo would take back was made. */
  get undoMoment(): number | undefined {
    return this.stack.past.length > 0 ? this.moments.get(this.record) : undefined;
  }

  /** When the step that Redo would bring back was undone. */
  get redoMoment(): number | undefined {
    const [next] = this.stack.future;
    return next && this.moments.get(next.record);
  }

  /** The move that the next one played will replace. The board shows the position before it. */
  get replaced(): MoveNode | undefined {
    const { replacing, node } = this;
    return replacing?.parent === node ? node.children[replacing.index] : undefined;
  }

  goTo(path: Path): void {
    this.edit(({ record }) => ({ record, path }));
  }

  edit(change: (cursor: Cursor) => Cursor, group?: string): void {
    const next = change(this.stack.present);
    if (this.referee && lastPosition(next.record) !== lastPosition(this.record)) return;
    if (next.record !== this.record) this.moments.set(next.record, nextMoment());
    this.take(advance(this.stack, next, group));
  }

  /** An edit of the whole record, after which the same position is shown if it is still there. */
  rewrite(change: (record: GameRecord) => GameRecord): void {
    const cursor = this.cursorIn(change(this.record));
    this.edit(() => cursor);
  }

  /** Takes what the collection now has, which is no edit. Undo still leads back to earlier edits. */
  reload(record: GameRecord): void {
    const cursor = this.cursorIn(record);
    this.moments.set(record, nextMoment());
    this.stack = this.hasHistory ? advance(this.stack, cursor) : startStack(cursor);
    this.present = record;
  }

  /** Shows the end of a record that the referee has changed. That cannot be undone. */
  follow(record: GameRecord): void {
    this.take(startStack(endOf(record)));
  }

  play(...moves: Move[]): void {
    if (this.replaced && moves.length === 1) this.replaceWith(moves[0]);
    else if (!this.referee) this.edit((cursor) => addMoves(cursor, moves));
    else if (this.takesMoves) this.referee.play(moves[0]);
  }

  /** Plays typed moves as far as they are legal, with whatever notes they have. Gives what is left. */
  type(text: string, language?: string): TypedMoves['fault'] {
    if (!this.takesMoves) return { message: 'no move can be made now', rest: text };
    const read = readMoves(this.game, this.node.position, text, language);
    if (!read.ok) return { message: read.error, rest: text };
    const moves = mainLine(read.value.root);
    if (!this.referee && !this.replaced) this.edit((cursor) => joinTyped(cursor, read.value));
    else if (moves.length === 1 && !read.value.fault) this.play(moves[0].move);
    else return { message: 'only one move can be made now', rest: text };
    return read.value.fault;
  }

  startReplacing(): void {
    const { parent, path } = this;
    if (!parent || this.referee) return;
    this.goTo(path.slice(0, -1));
    this.replacing = { parent, index: path[path.length - 1] };
  }

  cancelReplacing(): void {
    if (this.replaced && this.replacing) this.goTo([...this.path, this.replacing.index]);
  }

  undo(): void {
    this.moments.set(this.record, nextMoment());
    this.take(undo(this.stack));
  }

  redo(): void {
    if (this.stack.future.length === 0) return;
    this.take(redo(this.stack));
    this.moments.set(this.record, nextMoment());
  }

  private replaceWith(move: Move): void {
    const index = this.replacing?.index ?? 0;
    this.cancelReplacing();
    if (this.parent?.children[index].move === move) return;
    this.edit((cursor) => replaceMove(cursor, move));
    const { kept, isCut } = keptAfter(this.node);
    const moves = `${kept} ${kept === 1 ? 'move' : 'moves'}`;
    if (isCut)
      notices.tell(`Kept the next ${moves}. The rest no longer fit, and are now a comment`);
  }

  private cursorIn(record: GameRecord): Cursor {
    const moves = this.line.map(({ move }) => move);
    return { record, path: pathAlong(record.root, moves) };
  }

  private take(stack: UndoStack): void {
    const isEdit = stack.present.record !== this.stack.present.record;
    [this.stack, this.present, this.replacing] = [stack, stack.present.record, undefined];
    if (isEdit) this.onEdit?.(stack.present.record);
  }
}
