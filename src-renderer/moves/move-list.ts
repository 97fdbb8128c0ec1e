import type { Game, Position } from '../../src-engine/games/game';
import { numberLabel, placeLabel } from '../../src-engine/games/replay';
import { readableComments } from '../../src-engine/records/comments';
import {
  notationOf,
  type GameRecord,
  type MoveNode,
  type Path,
  type TreeNode,
} from '../../src-engine/records/record';

/** A move as the list shows it. It links to the one before, which is cheaper than a path each. */
export interface ListedMove {
  readonly kind: 'move';
  readonly node: MoveNode;
  readonly notation: string;
  readonly number: string;
  readonly before?: ListedMove;
  readonly childIndex: number;
}

/** Running text: comments, and variations with their own comments and variations. */
export type Note =
  | ListedMove
  | { readonly kind: 'comment'; readonly text: string }
  | { readonly kind: 'variation'; readonly notes: readonly Note[] };

export type Row =
  /** A column for each side. A side with extra turns has several moves in its column. */
  | {
      readonly kind: 'moves';
      readonly number: number;
      readonly sides: readonly [ListedMove[], ListedMove[]];
    }
  | { readonly kind: 'notes'; readonly notes: Note[] };

/** The list marks the current move itself, since asking every button at each step is slow. */
export const moveButtons = new WeakMap<TreeNode, HTMLElement>();

/** Edits keep positions, so each move is spelled out only once. */
const notations = new WeakMap<Position, { by: unknown; text: string }>();

export function pathOf(move: ListedMove): Path {
  const path: number[] = [];
  for (let step: ListedMove | undefined = move; step; step = step.before)
    path.push(step.childIndex);
  return path.reverse();
}

function commentNotes(texts: readonly string[]): Note[] {
  return readableComments(texts).map((text) => ({ kind: 'comment', text }));
}

class Lister {
  constructor(
    private readonly game: Game,
    private readonly root: TreeNode,
  ) {}

  rows(): Row[] {
    const rows: Row[] = [];
    const addNotes = (notes: Note[]): void => {
      if (notes.length > 0) rows.push({ kind: 'notes', notes });
    };
    addNotes(commentNotes(this.root.comments));
    for (let move = this.listed(undefined, 0); move; move = this.listed(move, 0)) {
      addNotes(commentNotes(move.node.commentsBefore));
      const { turn, moveNumber } = this.parentOf(move.before).position;
      let row = rows.at(-1);
      if (row?.kind !== 'moves' || row.number !== moveNumber)
        rows.push((row = { kind: 'moves', number: moveNumber, sides: [[], []] }));
      row.sides[turn].push(move);
      addNotes([...commentNotes(move.node.comments), ...this.alternatives(move)]);
    }
    return rows;
  }

  /** Beside moves that are numbers, a bare turn number would be taken for one. */
  private labelOf(position: Position, before?: Position): string {
    if (!this.game.hasNumberMoves) return numberLabel(position, before);
    if (!before) return `${placeLabel(this.game, position)}\u00a0`;
    return before.turn === position.turn ? '' : '|\u00a0';
  }

  private parentOf(before: ListedMove | undefined): TreeNode {
    return before?.node ?? this.root;
  }

  private listed(
    before: ListedMove | undefined,
    childIndex: number,
    flows = false,
  ): ListedMove | undefined {
    const parent = this.parentOf(before);
    const node = parent.children[childIndex];
    if (!node) return undefined;
    const known = notations.get(node.position);
    const { makeMove: by } = this.game as { makeMove: unknown };
    const notation = known && known.by === by ? known.text : notationOf(this.game, parent, node);
    notations.set(node.position, { by, text: notation });
    const flowsFrom =
      flows && node.commentsBefore.length === 0
        ? this.parentOf(before?.before).position
        : undefined;
    return {
      kind: 'move',
      node,
      notation,
      number: this.labelOf(parent.position, flowsFrom),
      before,
      childIndex,
    };
  }

  private alternatives({ before, childIndex }: ListedMove): Note[] {
    const others = childIndex === 0 ? this.parentOf(before).children.slice(1) : [];
    return others.map((_, index) => ({
      kind: 'variation',
      notes: this.variation(before, index + 1),
    }));
  }

  private variation(before: ListedMove | undefined, childIndex: number): Note[] {
    const notes: Note[] = [];
    for (
      let move = this.listed(before, childIndex);
      move;
      move = this.listed(move, 0, notes.at(-1) === move)
    ) {
      notes.push(
        ...commentNotes(move.node.commentsBefore),
        move,
        ...commentNotes(move.node.comments),
        ...this.alternatives(move),
      );
    }
    return notes;
  }
}

export function listMoves({ game, root }: GameRecord): Row[] {
  return new Lister(game, root).rows();
}
