import { Algorithm, Control, Settings } from './control';
import { Frame } from './frame';
import { changeBest, finishIteration } from './host';
import { Thread } from './memory';
import { Move, NO_MOVE } from './move-list';
import { Picker } from './picker';
import { plainScore } from './plain';
import { Position } from './position';
import { Reductions } from './reductions';
import { Repetition } from './repetition';
import { RootMoves } from './root-moves';
import { INFINITE, MAX_PLY, NO_SCORE, Scores, TABLE_WIN } from './scores';
import { child, scoreLaterMove } from './selective';
import { solve } from './solving';
import { TranspositionTable } from './transposition-table';

const MAX_DEPTH = MAX_PLY - 20;
const ASPIRATION_DEPTH = 5;
/** Little can be pruned in a search for mate, so deeper ones would take all the time. */
const MATE_SEARCH_DEPTH = 11;

/** Lists the legal moves as the root moves, and returns their number. */
export function listRootMoves<P extends Position>(position: P): i32 {
  Frame.resetAll();
  const frame = Frame.at(0);
  RootMoves.count = 0;
  TranspositionTable.probe(position.key(), 0);
  Picker.begin(frame, TranspositionTable.move);
  for (
    let move = Picker.next<P>(position, frame);
    move != NO_MOVE;
    move = Picker.next<P>(position, frame)
  ) {
    RootMoves.add(move);
  }
  return RootMoves.count;
}

function scoreRootMove<P extends Position>(
  position: P,
  move: Move,
  rank: i32,
  depth: i32,
  alpha: i32,
  beta: i32,
): i32 {
  const frame = Frame.at(0);
  const mover = position.turn();
  const isLate = depth >= 3 && rank > 2 && !position.isNoisy(move) && !position.isThreat(move);
  frame.make<P>(position, move);
  let score: i32;
  if (Settings.algorithm != Algorithm.Full) {
    score = plainScore<P>(position, frame, mover, depth - 1, alpha, beta, rank == 0);
  } else if (rank == 0) {
    score = child<P>(position, frame, mover, depth - 1, alpha, beta, false);
  } else {
    const reduction = isLate ? Reductions.base(depth, rank) - 1 : 0;
    score = scoreLaterMove<P>(
      position,
      frame,
      mover,
      depth - 1,
      alpha,
      beta,
      reduction,
      alpha,
      false,
    );
  }
  frame.unmake<P>(position);
  return score;
}

/** Finds the best of the root moves from `first` on, and sorts it into that place. */
function searchRoot<P extends Position>(
  position: P,
  first: i32,
  depth: i32,
  alpha: i32,
  beta: i32,
): i32 {
  const frame = Frame.at(0);
  let best = -INFINITE;
  for (let index = first; index < RootMoves.count; index++) RootMoves.at(index).score = -INFINITE;
  for (let index = first; index < RootMoves.count && best < beta; index++) {
    const root = RootMoves.at(index);
    if (root.rank != RootMoves.at(first).rank) break;
    const nodesBefore = Control.nodes;
    const score = scoreRootMove<P>(position, root.moveAt(0), index - first, depth, alpha, beta);
    if (Control.stopped) return best;
    root.nodes += Control.nodes - nodesBefore;
    best = max(best, score);
    if (score <= alpha) continue;
    alpha = root.score = score;
    frame.takeLine(root.moveAt(0));
    root.takeLine(frame);
    if (first == 0 && index > 0) changeBest(index, depth, score >= beta);
  }
  RootMoves.sort(first, RootMoves.count);
  return best;
}

/** Aspiration: a narrow window around the last score, widened each time the score escapes it. */
function searchLine<P extends Position>(position: P, line: i32, depth: i32): void {
  const expected = RootMoves.at(line).previousScore;
  const aspires =
    Settings.algorithm == Algorithm.Full && depth >= ASPIRATION_DEPTH && !Scores.isForced(expected);
  let margin = position.unit() / (position.allowsFutility() ? 14 : 6) + 1;
  let alpha = aspires ? expected - margin : -INFINITE;
  let beta = aspires ? expected + margin : INFINITE;
  // A move that keeps beating the window is good enough, and need not be searched as deeply again.
  let failedHigh = 0;
  while (true) {
    const score = searchRoot<P>(position, line, depth - min(failedHigh, 3), alpha, beta);
    failedHigh = score >= beta && position.allowsFutility() ? failedHigh + 1 : 0;
    if (Control.stopped || (score > alpha && score < beta)) return;
    margin *= 2;
    const isWide = margin > 8 * position.unit();
    if (score <= alpha) alpha = isWide ? -INFINITE : max(score - margin, -INFINITE);
    else beta = isWide ? INFINITE : min(score + margin, INFINITE);
  }
}

/** The nearest capture or pawn move is the sure way to win, but a mate in sight is the better. */
function promoteMates<P extends Position>(position: P, depth: i32): void {
  const best = RootMoves.at(0).rank;
  for (let index = 1; index < RootMoves.count && !Control.stopped; index++) {
    const root = RootMoves.at(index);
    if (!root.mayMate || root.rank == best) continue;
    const score = scoreRootMove<P>(position, root.moveAt(0), 0, depth, TABLE_WIN, TABLE_WIN + 1);
    if (Control.stopped || score <= TABLE_WIN) continue;
    root.rank = best;
    RootMoves.promote(index, 1);
  }
}

/** Iterative deepening over the root moves, with a full score for the best `lines` of them. */
export function deepen<P extends Position>(position: P, maxDepth: i32, lines: i32): void {
  Repetition.enter(position.key(), 0);
  Frame.at(0).staticScore = position.isForced() ? NO_SCORE : position.evaluate();
  lines = min(lines, RootMoves.count);
  const maySolve =
    Settings.algorithm == Algorithm.Full && maxDepth >= min(position.pliesToEnd(), MAX_DEPTH);
  // Half of the helpers run a ply ahead, so that the threads do not all walk the same tree.
  const lead = Thread.index & 1;
  for (let depth = 1 + lead; depth <= min(maxDepth + lead, MAX_DEPTH); depth++) {
    Control.rootDepth = depth;
    if (depth <= MATE_SEARCH_DEPTH) promoteMates<P>(position, depth);
    for (let line = 0; line < lines; line++)
      RootMoves.at(line).previousScore = RootMoves.at(line).score;
    for (let line = 0; line < lines; line++) {
      searchLine<P>(position, line, depth);
      if (Control.stopped) return;
    }
    RootMoves.sort(0, lines);
    if (!finishIteration(depth)) return;
    if (maySolve && depth >= position.solvesAfter()) return solve<P>(position, lines);
  }
}
