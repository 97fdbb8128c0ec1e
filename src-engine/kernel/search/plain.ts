import { Algorithm, Control, Settings } from './control';
import { Frame } from './frame';
import { Hashing } from './hashing';
import { History } from './history';
import { NO_MOVE } from './move-list';
import { Picker } from './picker';
import { Position } from './position';
import { Horizon } from './quiescence';
import { Repetition } from './repetition';
import { DRAW, INFINITE, MAX_PLY, NO_SCORE, Scores } from './scores';
import { TranspositionTable } from './transposition-table';

// The textbook algorithms. They prune nothing that could change the score, so all three agree.

export class PlainKeys {
  /** Keeps out entries from other searches, which had another game history or algorithm. */
  static salt: u64 = 0;
}

function tableKey<P extends Position>(position: P, depth: i32): u64 {
  const pliesToDraw = position.pliesToDraw();
  const isDrawInReach = pliesToDraw <= depth + position.quiescencePlies();
  return position.key() ^ PlainKeys.salt ^ (isDrawInReach ? Hashing.mix(<u64>pliesToDraw) : 0);
}

function child<P extends Position>(
  position: P,
  frame: Frame,
  mover: i32,
  depth: i32,
  alpha: i32,
  beta: i32,
): i32 {
  return position.turn() == mover
    ? plainSearch<P>(position, frame.next, depth, alpha, beta)
    : -plainSearch<P>(position, frame.next, depth, -beta, -alpha);
}

/** Scores the move that `mover` has just made. The three algorithms differ only here. */
export function plainScore<P extends Position>(
  position: P,
  frame: Frame,
  mover: i32,
  depth: i32,
  alpha: i32,
  beta: i32,
  isFirst: bool,
): i32 {
  if (Settings.algorithm == Algorithm.Negamax) {
    return child<P>(position, frame, mover, depth, -INFINITE, INFINITE);
  }
  if (Settings.algorithm == Algorithm.PrincipalVariation && !isFirst) {
    const score = child<P>(position, frame, mover, depth, alpha, alpha + 1);
    if (score <= alpha || score >= beta) return score;
  }
  return child<P>(position, frame, mover, depth, alpha, beta);
}

function plainSearch<P extends Position>(
  position: P,
  frame: Frame,
  depth: i32,
  alpha: i32,
  beta: i32,
): i32 {
  const ply = frame.ply;
  frame.lineLength = 0;
  if (position.reversiblePlies() > 0 && Repetition.isThirdInGame(position.key())) return DRAW;
  if (depth <= 0 || ply >= MAX_PLY) return Horizon.score<P>(position, frame, alpha, beta);
  Control.countNode();
  const verdict = position.verdict(frame.moves);
  if (verdict != NO_SCORE) return Scores.fromRoot(verdict, ply);

  // A deeper entry would give a better score, but not the same one.
  const key = tableKey<P>(position, depth);
  TranspositionTable.probe(key, ply);
  if (TranspositionTable.settles(alpha, beta) && TranspositionTable.depth == depth)
    return TranspositionTable.score;

  const mover = position.turn();
  let best = -INFINITE;
  let bestMove = NO_MOVE;
  Picker.begin(frame, TranspositionTable.move);
  for (
    let move = Picker.next<P>(position, frame);
    move != NO_MOVE;
    move = Picker.next<P>(position, frame)
  ) {
    frame.make<P>(position, move);
    const score = plainScore<P>(
      position,
      frame,
      mover,
      depth - 1,
      max(alpha, best),
      beta,
      best == -INFINITE,
    );
    frame.unmake<P>(position);
    if (Control.stopped) return DRAW;
    if (score > max(alpha, best)) {
      bestMove = move;
      frame.takeLine(move);
    }
    best = max(best, score);
    if (position.isNoisy(move)) {
      if (best >= beta) break;
    } else if (best >= beta) {
      History.reward<P>(position, frame, move, depth);
      break;
    } else frame.rememberFailure(move);
  }
  if (best == -INFINITE) return Scores.fromRoot(position.scoreWithoutMoves(), ply);
  TranspositionTable.save(
    key,
    bestMove,
    depth,
    Scores.fromNode(best, ply),
    TranspositionTable.boundOf(best, alpha, beta),
    NO_SCORE,
  );
  return best;
}
