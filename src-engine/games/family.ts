import type { PositionEditor } from './editor';
import type { Game } from './game';
import type { BoardView } from './view';

/** Games that share a board, a notation and a kernel. */
export interface Family {
  readonly id: string;
  readonly name: string;
  /** The first is the family's usual game. */
  readonly games: readonly Game[];
  readonly view: BoardView;
  readonly editor: PositionEditor;
  /**
   * The least losses that make an inaccuracy, a mistake and a blunder: in the game's unit if it
   * ends in a count, and otherwise in winning chances.
   */
  readonly gradeLosses: readonly [number, number, number];
}
