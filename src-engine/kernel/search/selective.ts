import { Control } from './control';
import { Correction } from './correction';
import { Endgames, probeEndgame } from './endgames';
import { Frame, NO_SLOT } from './frame';
import { expect, Invariant } from './invariants';
import { learnFromEvaluation, learnFromResult } from './learning';
import { Move, NO_MOVE } from './move-list';
import { Picker } from './picker';
import { Position } from './position';
import { Horizon } from './quiescence';
import { isHopeless, Reductions } from './reductions';
import { Repetition } from './repetition';
import { DRAW, FORCED_WIN, INFINITE, MAX_PLY, NO_SCORE, Scores, WIN } from './scores';
import { Bound, TranspositionTable } from './transposition-table';

const RAZORING_DEPTH = 3;
const NULL_MOVE_DEPTH = 3;
const NULL_VERIFICATION_DEPTH = 10;
const SHALLOW_DEPTH = 7;
const SINGULAR_DEPTH = 7;
const CAPTURE_CUT_DEPTH = 5;

/** Null moves are barred before this ply while one is being verified. */
let firstNullPly = 0;

/** The full search below the root. `expectsCut` says that the node will probably fail high. */
function search<P extends Position>(
  position: P,
  frame: Frame,
  depth: i32,
  alpha: i32,
  beta: i32,
  expectsCut: bool,
): i32 {
  const ply = frame.ply;
  const key = position.key();
  frame.lineLength = 0;
  if (DEBUG) expect(-INFINITE <= alpha && alpha < beta && beta <= INFINITE, Invariant.Window);

  // Step 1. Repetition and the rules end the game whatever the depth.
  if (Repetition.isDraw<P>(position, ply)) return DRAW;
  if (depth <= 0 || ply >= MAX_PLY) return Horizon.score<P>(position, frame, alpha, beta);
  Control.countNode();
  const verdict = position.verdict(frame.moves);
  if (verdict != NO_SCORE) return Scores.fromRoot(verdict, ply);
  Repetition.enter(key, ply);

  // Step 2. Mate distance: nothing here can beat a win that is already nearer.
  const isPrincipal = beta - alpha > 1;
  alpha = max(alpha, ply - WIN);
  beta = min(beta, WIN - ply);
  if (alpha >= beta) return alpha;

  // An endgame table has the last word, unless it is a mate that is being looked for.
  if (Endgames.pieces > 0 && frame.excluded == NO_MOVE) {
    const known =
      position.tablePieces() <= Endgames.pieces ? probeEndgame<P>(position, frame) : NO_SCORE;
    if (known != NO_SCORE) return searchKnown<P>(position, frame, depth, alpha, beta, known);
  }

  // With no choice to make, the table would cost more than it saves.
  const onlyMove = position.onlyMove();
  if (onlyMove != NO_MOVE)
    return searchOnlyMove<P>(position, frame, onlyMove, depth, alpha, beta, expectsCut);

  // Step 3. The table. Principal nodes go on, to keep their lines whole, and so do nodes near a
  // move-count draw, which the key does not show.
  TranspositionTable.probe(key, ply);
  const isWholeNode = frame.excluded == NO_MOVE;
  const tableMove = TranspositionTable.move;
  const tableScore = TranspositionTable.score;
  const tableBound = TranspositionTable.bound;
  const tableDepth = TranspositionTable.depth;
  if (
    !isPrincipal &&
    isWholeNode &&
    tableDepth >= depth &&
    TranspositionTable.settles(alpha, beta)
  ) {
    if (position.pliesToDraw() > 8) return tableScore;
  }
  if (isWholeNode) frame.wasPrincipal = isPrincipal || TranspositionTable.wasPrincipal;

  // Step 4. The static score, and what it says of the last moves.
  const isForced = position.isForced();
  setStaticScores<P>(position, frame, isForced);
  const estimate = TranspositionTable.sharpened(frame.staticScore);
  frame.next.killer = frame.next.olderKiller = NO_MOVE;
  frame.next.next.cutoffs = 0;
  if (position.allowsFutility() && isWholeNode)
    depth += learnFromEvaluation<P>(position, frame, depth);

  // Step 5. Cut the node off without trying a move, if it is far enough ahead or behind.
  const mayCut = !isPrincipal && isWholeNode && !Scores.isForced(beta);
  if (mayCut && !isForced) {
    const cut = cutWithoutMoves<P>(position, frame, depth, beta, estimate);
    if (cut != NO_SCORE) return cut;
  }

  // Step 6. Or if a much shallower search is far outside the window.
  if (mayCut && position.probeMargin(depth) > 0) {
    const cut = cutByProbe<P>(position, frame, depth, beta);
    if (cut != NO_SCORE) return cut;
  }
  // Taking a sacrificed piece always looks good at first, so a king in danger rules this out.
  const mayCutByCapture =
    mayCut && position.allowsFutility() && !isForced && depth >= CAPTURE_CUT_DEPTH;
  if (mayCutByCapture && !position.isInDanger()) {
    const bar = beta + (position.unit() * (frame.isImproving ? 6 : 8)) / 10;
    const isRefuted = tableBound != Bound.None && tableDepth >= depth - 3 && tableScore < bar;
    const cut = isRefuted ? NO_SCORE : cutByCapture<P>(position, frame, depth, bar, expectsCut);
    if (cut != NO_SCORE) return Scores.isForced(cut) ? cut : cut - (bar - beta);
  }

  // Step 7. With no table move the order will be poor, and the next iteration will come back.
  if (tableMove == NO_MOVE && depth >= 4 && (isPrincipal || expectsCut)) depth--;

  // Step 8. Extend the table move if it is the only good one. If another move also beats beta,
  // the node can be cut off at once.
  let tableExtension = 0;
  const trustsEvaluation = position.allowsFutility();
  const isTrusted =
    (tableBound & Bound.Lower) != 0 && tableDepth >= depth - 3 && !Scores.isForced(tableScore);
  if (
    depth >= SINGULAR_DEPTH - i32(trustsEvaluation) &&
    isWholeNode &&
    isTrusted &&
    tableMove != NO_MOVE &&
    ply < 2 * Control.rootDepth
  ) {
    const unit = position.unit();
    const bar = tableScore - (depth * unit) / (trustsEvaluation ? 200 : 50) - 1;
    frame.excluded = tableMove;
    const others = search<P>(position, frame, (depth - 1) / 2, bar - 1, bar, expectsCut);
    frame.excluded = NO_MOVE;
    if (others < bar)
      tableExtension = 1 + i32(trustsEvaluation && !isPrincipal && others < bar - unit / 12);
    else if (bar >= beta) return bar;
    else if (tableScore >= beta || (trustsEvaluation && expectsCut))
      tableExtension = -1 - i32(trustsEvaluation);
  }

  // Step 9. Try the moves.
  Picker.begin(frame, tableMove);
  return searchMoves<P>(position, frame, depth, alpha, beta, expectsCut, tableExtension);
}

/** Must follow a probe of the table, which may have the evaluation. */
function setStaticScores<P extends Position>(position: P, frame: Frame, isForced: bool): void {
  frame.plainScore = frame.staticScore = NO_SCORE;
  frame.isImproving = false;
  if (isForced) return;
  const isNew = TranspositionTable.staticScore == NO_SCORE;
  frame.plainScore = isNew ? position.evaluate() : TranspositionTable.staticScore;
  // Evaluating a network is slow, so the score is stored even if the node is then cut off.
  if (isNew && position.allowsFutility() && TranspositionTable.bound == Bound.None)
    TranspositionTable.save(
      position.key(),
      NO_MOVE,
      0,
      0,
      Bound.None,
      frame.plainScore,
      frame.wasPrincipal,
    );
  frame.staticScore = frame.plainScore + Correction.of<P>(position, frame);
  const earlierScore = frame.back(2).staticScore;
  frame.isImproving = earlierScore == NO_SCORE || frame.staticScore > earlierScore;
}

/** `known` is an endgame table's score. Only a mate can better a win, or worsen a loss. */
function searchKnown<P extends Position>(
  position: P,
  frame: Frame,
  depth: i32,
  alpha: i32,
  beta: i32,
  known: i32,
): i32 {
  if (known == DRAW || (known > 0 ? known >= beta : known <= alpha)) return known;
  frame.staticScore = frame.plainScore = NO_SCORE;
  frame.isImproving = false;
  TranspositionTable.probe(position.key(), frame.ply);
  Picker.begin(frame, TranspositionTable.move);
  if (known > 0)
    return max(known, searchMoves<P>(position, frame, depth, max(alpha, known), beta, false, 0));
  return min(known, searchMoves<P>(position, frame, depth, alpha, min(beta, known), false, 0));
}

function searchOnlyMove<P extends Position>(
  position: P,
  frame: Frame,
  move: Move,
  depth: i32,
  alpha: i32,
  beta: i32,
  expectsCut: bool,
): i32 {
  const isPrincipal = beta - alpha > 1;
  const mover = position.turn();
  frame.staticScore = NO_SCORE;
  frame.next.killer = frame.next.olderKiller = NO_MOVE;
  frame.make<P>(position, move);
  depth += extensionAfter<P>(position, frame) - 1;
  const score = child<P>(position, frame, mover, depth, alpha, beta, !isPrincipal && !expectsCut);
  frame.unmake<P>(position);
  if (isPrincipal) frame.takeLine(move);
  return score;
}

/** Extensions stop at twice the root's depth, or a line might never end. */
function extensionAfter<P extends Position>(position: P, frame: Frame): i32 {
  return frame.ply < 2 * Control.rootDepth ? position.extension() : 0;
}

/** Returns `NO_SCORE` if the moves must be searched after all. */
function cutWithoutMoves<P extends Position>(
  position: P,
  frame: Frame,
  depth: i32,
  beta: i32,
  estimate: i32,
): i32 {
  // Razoring: so far behind, only winning material could help, and quiescence would find that.
  if (position.allowsFutility() && depth <= RAZORING_DEPTH) {
    if (estimate + (1 + depth * depth) * position.unit() < beta) {
      const score = Horizon.score<P>(position, frame, beta - 1, beta);
      if (score < beta) return score;
    }
  }
  if (estimate < beta) return NO_SCORE;

  // Reverse futility: the opponent cannot win back so large a lead in so few plies.
  if (position.keepsLead(estimate - beta, depth, frame.isImproving)) return (estimate + beta) / 2;

  // Null move: if even passing holds beta, some real move will.
  const mayPass = frame.back(1).slot != NO_SLOT && frame.ply >= firstNullPly;
  if (depth < NULL_MOVE_DEPTH || !mayPass || !position.allowsNullMove()) return NO_SCORE;
  if (frame.staticScore < beta + (position.unit() * (8 - depth)) / 16) return NO_SCORE;
  const extraReduction = position.isInDanger()
    ? 0
    : 2 + min((estimate - beta) / (2 * position.unit()), 2);
  const nullDepth = depth - 2 - depth / 4 - extraReduction;
  frame.makeNullMove<P>(position);
  const score = -search<P>(position, frame.next, nullDepth, -beta, 1 - beta, false);
  frame.unmake<P>(position);
  if (score < beta) return NO_SCORE;

  // Deep down, a search without null moves must agree, or zugzwang would never be seen.
  if (depth >= NULL_VERIFICATION_DEPTH && firstNullPly == 0) {
    firstNullPly = frame.ply + 1 + (3 * nullDepth) / 4;
    const verified = search<P>(position, frame, nullDepth, beta - 1, beta, false);
    firstNullPly = 0;
    if (verified < beta) return NO_SCORE;
  }
  return Scores.isForced(score) ? beta : score;
}

function cutByProbe<P extends Position>(position: P, frame: Frame, depth: i32, beta: i32): i32 {
  const margin = position.probeMargin(depth);
  const probeDepth = position.probeDepth(depth);
  // The static score, where there is one, says which of the two is worth trying.
  const staticScore = frame.staticScore;
  if (staticScore >= beta) {
    const high = beta + margin;
    if (search<P>(position, frame, probeDepth, high - 1, high, true) >= high) return beta;
  }
  if (staticScore < beta || staticScore == NO_SCORE) {
    const low = beta - 1 - margin;
    if (search<P>(position, frame, probeDepth, low, low + 1, false) <= low) return beta - 1;
  }
  return NO_SCORE;
}

/** ProbCut: a noisy move that reaches `bar` in a much shallower search is taken to beat beta. */
function cutByCapture<P extends Position>(
  position: P,
  frame: Frame,
  depth: i32,
  bar: i32,
  expectsCut: bool,
): i32 {
  Picker.begin(frame, NO_MOVE);
  while (true) {
    const move = Picker.nextNoisy<P>(position, frame);
    if (move == NO_MOVE) return NO_SCORE;
    if (!position.exchangeGains(move, bar - frame.staticScore)) continue;
    frame.make<P>(position, move);
    let score = -Horizon.score<P>(position, frame.next, -bar, 1 - bar);
    if (score >= bar)
      score = -search<P>(position, frame.next, depth - 4, -bar, 1 - bar, !expectsCut);
    frame.unmake<P>(position);
    if (Control.stopped) return NO_SCORE;
    if (score < bar) continue;
    const stored = Scores.fromNode(score, frame.ply);
    const key = position.key();
    TranspositionTable.save(
      key,
      move,
      depth - 3,
      stored,
      Bound.Lower,
      frame.plainScore,
      frame.wasPrincipal,
    );
    return score;
  }
}

function searchMoves<P extends Position>(
  position: P,
  frame: Frame,
  depth: i32,
  alpha: i32,
  beta: i32,
  expectsCut: bool,
  tableExtension: i32,
): i32 {
  const isPrincipal = beta - alpha > 1;
  const mover = position.turn();
  let best = -INFINITE;
  let bestMove = NO_MOVE;
  let moveCount = 0;
  frame.lineLength = 0;

  for (
    let move = Picker.next<P>(position, frame);
    move != NO_MOVE;
    move = Picker.next<P>(position, frame)
  ) {
    if (move == frame.excluded) continue;
    moveCount++;
    // Pruning waits until one move avoids a forced loss, so no false mate is ever reported.
    const mayPrune = depth <= SHALLOW_DEPTH && best > -FORCED_WIN && alpha < FORCED_WIN;
    if (mayPrune && isHopeless<P>(position, frame, move, depth, moveCount, alpha)) continue;

    // Late moves rarely matter: search them less deeply, and again in full if they surprise.
    const isQuiet = !position.isNoisy(move);
    const reduction = Reductions.of<P>(
      position,
      frame,
      move,
      depth,
      moveCount,
      isPrincipal,
      expectsCut,
    );

    const quietSlot = isQuiet && position.allowsFutility() ? position.historySlot(move) : NO_SLOT;
    frame.make<P>(position, move);
    frame.quietSlot = quietSlot;
    const extension =
      move == frame.tableMove && tableExtension != 0
        ? tableExtension
        : extensionAfter<P>(position, frame);
    const score =
      moveCount == 1
        ? child<P>(
            position,
            frame,
            mover,
            depth - 1 + extension,
            alpha,
            beta,
            !isPrincipal && !expectsCut,
          )
        : scoreLaterMove<P>(
            position,
            frame,
            mover,
            depth - 1 + extension,
            alpha,
            beta,
            reduction,
            best,
            expectsCut,
          );
    frame.unmake<P>(position);
    if (Control.stopped) return DRAW;

    best = max(best, score);
    if (score > alpha) {
      bestMove = move;
      if (isPrincipal) frame.takeLine(move);
      if (score >= beta) break;
      alpha = score;
    }
    if (isQuiet || position.allowsFutility()) frame.rememberFailure(move);
  }

  if (frame.excluded != NO_MOVE) return moveCount == 0 ? alpha : best;
  if (moveCount == 0) return Scores.fromRoot(position.scoreWithoutMoves(), frame.ply);
  const bound = best >= beta ? Bound.Lower : bestMove != NO_MOVE ? Bound.Exact : Bound.Upper;
  learnFromResult<P>(position, frame, bestMove, best, bound, depth);
  const stored = Scores.fromNode(best, frame.ply);
  TranspositionTable.save(
    position.key(),
    bestMove,
    depth,
    stored,
    bound,
    frame.plainScore,
    frame.wasPrincipal,
  );
  return best;
}

/** Scores the move that `mover` has just made, who may well be on move again. */
export function child<P extends Position>(
  position: P,
  frame: Frame,
  mover: i32,
  depth: i32,
  alpha: i32,
  beta: i32,
  expectsCut: bool,
): i32 {
  return position.turn() == mover
    ? search<P>(position, frame.next, depth, alpha, beta, !expectsCut && beta - alpha == 1)
    : -search<P>(position, frame.next, depth, -beta, -alpha, expectsCut);
}

/** Principal variation search: a later move has only to be shown worse than alpha. */
export function scoreLaterMove<P extends Position>(
  position: P,
  frame: Frame,
  mover: i32,
  depth: i32,
  alpha: i32,
  beta: i32,
  reduction: i32,
  best: i32,
  expectsCut: bool,
): i32 {
  const reducedDepth = max(depth - reduction, 1);
  let score = NO_SCORE;
  if (reducedDepth < depth) {
    frame.reduction = depth - reducedDepth;
    score = child<P>(position, frame, mover, reducedDepth, alpha, alpha + 1, true);
    frame.reduction = 0;
    if (score <= alpha) return score;
    // The further it beats the best score, the deeper it is searched again.
    if (position.allowsFutility() && frame.ply > 0 && frame.ply < 2 * Control.rootDepth) {
      const gain = ((score - best) * 100) / position.unit();
      depth += i32(gain > 16 + depth) - i32(gain < 3);
    }
  }
  if (score == NO_SCORE || depth > reducedDepth)
    score = child<P>(position, frame, mover, depth, alpha, alpha + 1, !expectsCut);
  if (score <= alpha || beta - alpha == 1) return score;
  return child<P>(position, frame, mover, depth, alpha, beta, false);
}
