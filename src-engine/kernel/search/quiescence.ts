import { Algorithm, Control, Settings } from './control';
import { Correction } from './correction';
import { Frame } from './frame';
import { NO_MOVE } from './move-list';
import { Picker } from './picker';
import { Position } from './position';
import { DRAW, FORCED_WIN, INFINITE, MAX_PLY, NO_SCORE, Scores } from './scores';
import { Bound, TranspositionTable } from './transposition-table';

/** Follows noisy moves past the horizon, so that no position is judged in mid-exchange. */
function quiesce<P extends Position>(
  position: P,
  frame: Frame,
  pliesLeft: i32,
  alpha: i32,
  beta: i32,
): i32 {
  frame.lineLength = 0;
  Control.countNode();
  const verdict = position.verdict(frame.moves);
  if (verdict != NO_SCORE) return Scores.fromRoot(verdict, frame.ply);

  const isAtHorizon = pliesLeft > 0 && pliesLeft == position.quiescencePlies();
  const isForced = position.isForced() || (isAtHorizon && position.isThreatened());
  if (pliesLeft <= 0 || frame.ply >= MAX_PLY) {
    const isOver = isForced && position.countMoves(frame.moves) == 0;
    return isOver ? Scores.fromRoot(position.scoreWithoutMoves(), frame.ply) : position.evaluate();
  }

  // The plain algorithms must agree, so for them nothing may depend on the window or the past.
  const prunes = Settings.algorithm == Algorithm.Full && position.allowsFutility();
  const isScout = beta - alpha == 1;
  let plainScore = NO_SCORE;
  let wasPrincipal: bool = false;
  if (prunes) {
    TranspositionTable.probe(position.key(), frame.ply);
    if (isScout && TranspositionTable.settles(alpha, beta)) return TranspositionTable.score;
    plainScore = TranspositionTable.staticScore;
    wasPrincipal = TranspositionTable.wasPrincipal;
  }

  // Unless forced to, the mover need not start an exchange, so the evaluation is a floor.
  const isNew = !isForced && plainScore == NO_SCORE;
  if (isNew) plainScore = position.evaluate();
  const floor = isForced
    ? -INFINITE
    : plainScore + (prunes ? Correction.of<P>(position, frame) : 0);
  let best = prunes && !isForced ? TranspositionTable.sharpened(floor) : floor;
  if (best >= beta) {
    if (!prunes) return best;
    if (isNew)
      TranspositionTable.save(position.key(), NO_MOVE, 0, 0, Bound.None, plainScore, wasPrincipal);
    return Scores.between(best, beta);
  }
  let bestMove = NO_MOVE;
  alpha = max(alpha, best);

  const mover = position.turn();
  Picker.begin(frame, NO_MOVE);
  if (isAtHorizon && !isForced) Picker.addOffers<P>(position, frame);
  while (true) {
    const move = isForced ? Picker.next<P>(position, frame) : Picker.nextNoisy<P>(position, frame);
    if (move == NO_MOVE) break;
    if (prunes && !isForced) {
      const ceiling = floor + position.bestGain(move) + (3 * position.unit()) / 2;
      if (ceiling <= alpha && !position.isThreat(move)) {
        best = max(best, ceiling);
        continue;
      }
    }
    frame.make<P>(position, move);
    const score =
      position.turn() == mover
        ? quiesce<P>(position, frame.next, pliesLeft - 1, alpha, beta)
        : -quiesce<P>(position, frame.next, pliesLeft - 1, -beta, -alpha);
    frame.unmake<P>(position);
    if (Control.stopped) return DRAW;
    best = max(best, score);
    if (score >= beta) {
      bestMove = move;
      break;
    }
    alpha = max(alpha, score);
    // One escape shows that this is no mate; other quiet ones would hardly change the score.
    if (prunes && best > -FORCED_WIN) frame.skipsQuiets = true;
  }
  if (best == -INFINITE) return Scores.fromRoot(position.scoreWithoutMoves(), frame.ply);
  if (prunes && (isScout || best >= beta)) {
    const bound = best >= beta ? Bound.Lower : Bound.Upper;
    TranspositionTable.save(
      position.key(),
      bestMove,
      0,
      Scores.fromNode(best, frame.ply),
      bound,
      plainScore,
      wasPrincipal,
    );
  }
  return best;
}

export class Horizon {
  @inline static score<P extends Position>(position: P, frame: Frame, alpha: i32, beta: i32): i32 {
    return quiesce<P>(
      position,
      frame,
      Settings.quiesces ? position.quiescencePlies() : 0,
      alpha,
      beta,
    );
  }
}
