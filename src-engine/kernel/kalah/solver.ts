import { Control } from '../search/control';
import { Thread } from '../search/memory';
import { NO_MOVE } from '../search/move-list';
import { Busy, Proofs } from '../search/proofs';
import { INFINITE } from '../search/scores';
import { Board, Rows } from './board';
import { Endgames } from './endgames';
import { prospects, SEED } from './evaluate';
import { scoreAfter } from './look-ahead';

// Each technique starts at the number of seeds in the pits from which it saves more than it costs.
const TABLE_FROM = 15;
const CHILD_PROBES_FROM = 19;
const LOOK_AHEAD_FROM = 28;
const SHARE_FROM = 22;

const TRIED = i32.MIN_VALUE;
const FIRST = 1 << 24;
const POSTPONED = -FIRST;

class Options {
  @inline static best(first: Board, end: Board): Board {
    let best = first;
    for (let option = first.next; option != end; option = option.next)
      best = select(option, best, option.note > best.note);
    return best;
  }

  /** The bounds of the last probe, for the side that moved into `option`. */
  @inline static lower(option: Board): i32 {
    return option.gain + (option.isSameMover ? Proofs.lower : -Proofs.upper);
  }

  @inline static upper(option: Board): i32 {
    return option.gain + (option.isSameMover ? Proofs.upper : -Proofs.lower);
  }
}

function rank(option: Board, scratch: Board, seeds: i32, threshold: i32): i32 {
  const turns = seeds < LOOK_AHEAD_FROM ? 0 : 2 + (seeds - LOOK_AHEAD_FROM) / 2;
  const gain = option.gain * SEED;
  if (turns == 0)
    return option.isSameMover ? 1000 + option.pit : 2 * gain - prospects(option) + 5 * option.pit;
  const score = scoreAfter(
    option,
    scratch,
    min(turns, 10),
    (threshold - 2) * SEED,
    (threshold + 9) * SEED,
  );
  // Most good moves score alike. Breaking ties the same way each time gives more table hits.
  return score + 4 * option.gain + i32(option.isSameMover) * 24 + 2 * option.pit;
}

/**
 * A bound on what the mover gains from the seeds in the pits, less what the opponent does. It is
 * at least `threshold` if and only if the true gain is. Memory from `first` on is free to use.
 */
export function prove(board: Board, first: Board, threshold: i32): i32 {
  Control.countNode();
  const seeds = board.seeds;
  if (threshold > seeds) return seeds;
  if (threshold <= -seeds) return -seeds;

  // A move needs no search if it stores enough at once, or leaves few enough seeds to look up.
  let end = first;
  let best = -INFINITE;
  for (let pits = Rows.filled(board.mine); pits != 0; pits &= pits - 1) {
    end.sow(board, Rows.firstPit(pits));
    const left = end.seeds;
    if (end.gain - left >= threshold) return end.gain - left;
    if (end.gain + left < threshold) best = max(best, end.gain + left);
    else if (left > Endgames.seedLimit) end = end.next;
    else {
      best = max(best, Endgames.valueOfMove(end, end.next));
      if (Control.stopped) return 0;
      if (best >= threshold) return best;
    }
  }
  if (end == first) return best;

  // The further the threshold is from even, the sooner the question is settled.
  const size = seeds - abs(threshold) / 2;
  const usesTable = size >= TABLE_FROM;
  for (let option = first; size >= CHILD_PROBES_FROM && option != end; option = option.next)
    Proofs.touch(option.key);
  const key = board.key;
  const nodesBefore = Control.nodes;
  let lower = -INFINITE;
  let upper = INFINITE;
  let known = NO_MOVE;
  if (usesTable) {
    Proofs.probe(key);
    lower = Proofs.lower;
    upper = Proofs.upper;
    known = Proofs.move;
    if (lower >= threshold) return lower;
    if (upper < threshold) return upper;
  }

  // Nor does a move into a position that is already proved.
  for (let option = first; option != end; option = option.next) {
    option.note = 0;
    if (size < CHILD_PROBES_FROM) continue;
    Proofs.probe(option.key);
    if (Options.lower(option) >= threshold) return Options.lower(option);
    if (Options.upper(option) >= threshold) continue;
    best = max(best, Options.upper(option));
    option.note = TRIED;
  }
  for (let option = first; first.next != end && option != end; option = option.next) {
    if (option.note != TRIED)
      option.note = option.pit + 1 == known ? FIRST : rank(option, end, size, threshold);
  }

  const shares = Thread.count > 1 && size >= SHARE_FROM;
  let hasTried = false;
  for (
    let option = Options.best(first, end);
    option.note != TRIED;
    option = Options.best(first, end)
  ) {
    if (shares && hasTried && option.note > POSTPONED && Busy.has(option.key)) {
      option.note = POSTPONED;
      continue;
    }
    option.note = TRIED;
    hasTried = true;
    if (shares) Busy.enter(option.key);
    const gain = option.gain;
    best = max(
      best,
      option.isSameMover
        ? gain + prove(option, end, threshold - gain)
        : gain - prove(option, end, gain + 1 - threshold),
    );
    if (shares) Busy.leave(option.key);
    if (Control.stopped) return 0;
    if (best >= threshold) {
      if (usesTable) Proofs.save(key, best, upper, option.pit + 1, nodesBefore);
      return best;
    }
  }
  if (usesTable) Proofs.save(key, lower, best, NO_MOVE, nodesBefore);
  return best;
}
