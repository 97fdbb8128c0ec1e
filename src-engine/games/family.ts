import type { Game } from './game';
import type { BoardView } from './view';

/** Games that share a board, a notation and a kernel. */
export interface Family {
  readonly id: string;
  readonly name: string;
  /** The first is the family's usual game. */
  readonly games: readonly Game[];
  readonly view: BoardView;
}
