// Whether a win comes before the fifty-move rule draws. Most tables round distances down to whole
// moves, which leaves that open when the distance is exactly the plies that remain. Then the best
// lines are played out.
import type { Position as Board } from 'chessops/chess';
import { makeBoardFen } from 'chessops/fen';
import { legalBoardMoves } from '../../../games/chess/moves';
import { Stored } from '../prober';
import { after, FIFTY_MOVES, type Solver } from './solver';

/** A few seconds' work at most. */
const MOST_POSITIONS = 4000;

export class FiftyMoves {
  private readonly playedOut = new Map<string, boolean | undefined>();

  constructor(private readonly solver: Solver) {}

  /** For a board that is won or lost. Absent if that would take playing out, or too much of it. */
  isInTime(board: Board, isWinning: boolean, playsOut: boolean): boolean | undefined {
    const { plies, isRounded } = this.solver.distance(board, isWinning ? Stored.Win : Stored.Loss);
    const spare = FIFTY_MOVES - board.halfmoves - plies;
    if (plies === 0 || spare !== 0 || !isRounded) return plies === 0 || spare >= 0;
    const { playedOut } = this;
    const key = `${makeBoardFen(board.board)} ${board.turn} ${board.halfmoves}`;
    if (playsOut && !playedOut.has(key) && playedOut.size < MOST_POSITIONS)
      playedOut.set(key, this.playOut(board, isWinning));
    return playedOut.get(key);
  }

  forget(): void {
    this.playedOut.clear();
  }

  /** The winner needs one move that is in time, and the loser one that is not. */
  private playOut(board: Board, isWinning: boolean): boolean | undefined {
    for (const move of legalBoardMoves(board)) {
      const next = after(board, move);
      if (isWinning && this.solver.result(next) !== Stored.Loss) continue;
      const isInTime = next.halfmoves === 0 || this.isInTime(next, !isWinning, true);
      if (isInTime === isWinning || isInTime === undefined) return isInTime;
    }
    return !isWinning;
  }
}
