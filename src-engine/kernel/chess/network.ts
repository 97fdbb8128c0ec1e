import { FeatureList } from '../search/features';
import { expect, Invariant } from '../search/invariants';
import { WEIGHTS } from '../search/memory';
import { Board, HIDDEN } from './board';
import { FEATURES, Inputs } from './inputs';
import { Threats } from './threats';
import { BLACK, Colour, EVERYWHERE, WHITE } from './types';

// One hidden layer for each side's view, clipped and squared, then one of several outputs.
// `scripts/training/kernel/network.ts` has the same layout and scales.
export const OUTPUTS = 8;
const ONE = 255;
const POINTS_PER_WEIGHT = 3;

const ROW_BYTES: usize = 2 * HIDDEN;
const BIASES: usize = WEIGHTS + usize(FEATURES) * ROW_BYTES;
const OUTPUT_WEIGHTS: usize = BIASES + ROW_BYTES;
const OUTPUT_BIASES: usize = OUTPUT_WEIGHTS + usize(OUTPUTS) * 2 * ROW_BYTES;
export const WEIGHT_COUNT = i32((OUTPUT_BIASES - WEIGHTS) / 2) + OUTPUTS;
/** The layout of the weights: see `engines/builtin/weights.ts`. */
export const WEIGHTS_VERSION = WITH_VARIANTS ? 1 : 2;

class Rows {
  /** `entry` is the address of one side's half of a word in a list. */
  @inline static of(entry: usize): usize {
    return usize(load<u16>(entry)) * ROW_BYTES;
  }

  /** The weight is multiplied in before the second factor, so that the product fits 16 bits. */
  @inline static squared(sums: usize, weights: usize): v128 {
    const clipped = i16x8.min_s(
      i16x8.max_s(v128.load(sums), i16x8.splat(0)),
      i16x8.splat(i16(ONE)),
    );
    return i32x4.dot_i16x8_s(i16x8.mul(clipped, v128.load(weights)), clipped);
  }
}

/** Seven vectors at a time, the most that stay in registers. The last seven overlap those before. */
function apply(board: Board, side: Colour, from: usize): void {
  const added = FeatureList.ours;
  const removed = FeatureList.theirs;
  const half = usize(side) << 1;
  const addedEnd = added.address(added.length);
  const removedEnd = removed.address(removed.length);
  for (let next: usize = 0; next < ROW_BYTES; next += 7 * 16) {
    const column = min(next, ROW_BYTES - 7 * 16);
    const source = from + column;
    let a = v128.load(source, 0);
    let b = v128.load(source, 16);
    let c = v128.load(source, 32);
    let d = v128.load(source, 48);
    let e = v128.load(source, 64);
    let f = v128.load(source, 80);
    let g = v128.load(source, 96);
    for (let entry = added.address(0) + half; entry < addedEnd; entry += 4) {
      const row = Rows.of(entry) + column;
      a = i16x8.add(a, v128.load(row, WEIGHTS));
      b = i16x8.add(b, v128.load(row, WEIGHTS + 16));
      c = i16x8.add(c, v128.load(row, WEIGHTS + 32));
      d = i16x8.add(d, v128.load(row, WEIGHTS + 48));
      e = i16x8.add(e, v128.load(row, WEIGHTS + 64));
      f = i16x8.add(f, v128.load(row, WEIGHTS + 80));
      g = i16x8.add(g, v128.load(row, WEIGHTS + 96));
    }
    for (let entry = removed.address(0) + half; entry < removedEnd; entry += 4) {
      const row = Rows.of(entry) + column;
      a = i16x8.sub(a, v128.load(row, WEIGHTS));
      b = i16x8.sub(b, v128.load(row, WEIGHTS + 16));
      c = i16x8.sub(c, v128.load(row, WEIGHTS + 32));
      d = i16x8.sub(d, v128.load(row, WEIGHTS + 48));
      e = i16x8.sub(e, v128.load(row, WEIGHTS + 64));
      f = i16x8.sub(f, v128.load(row, WEIGHTS + 80));
      g = i16x8.sub(g, v128.load(row, WEIGHTS + 96));
    }
    const to = board.sums(side) + column;
    v128.store(to, a, 0);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    v128.store(to, e, 64);
    v128.store(to, f, 80);
    v128.store(to, g, 96);
  }
}

function sumAfresh(board: Board, side: Colour): void {
  Inputs.listAll(FeatureList.ours, board, side);
  FeatureList.theirs.length = 0;
  apply(board, side, BIASES);
}

function catchUp(board: Board): void {
  const before = board.previous;
  Threats.findTargets(board);
  let renewed = -1;
  if (!board.isRoot) {
    if (!before.isSummed) catchUp(before);
    renewed = Inputs.renewed(board);
    Inputs.listChanges(FeatureList.ours, FeatureList.theirs, board);
  }
  for (let side = WHITE; side <= BLACK; side++)
    if (Inputs.seenBy(side, renewed) == 0) apply(board, side, before.sums(side));
  for (let side = WHITE; renewed != 0 && side <= BLACK; side++)
    if (Inputs.seenBy(side, renewed) != 0) sumAfresh(board, side);
  board.isSummed = true;
}

function checkSums(board: Board): void {
  const copy = board.copyToNext();
  copy.isRoot = true;
  copy.knownAttacked = EVERYWHERE;
  catchUp(copy);
  expect(memory.compare(board.sums(WHITE), copy.sums(WHITE), 2 * ROW_BYTES) == 0, Invariant.Sums);
}

/** For the side to move. Sums are worked out only when asked for, as many boards never are. */
export function networkScore(board: Board, output: i32): i32 {
  if (!board.isSummed) catchUp(board);
  if (DEBUG) checkSums(board);
  const ours = board.sums(board.turn);
  const theirs = board.sums(board.turn ^ 1);
  const weights = OUTPUT_WEIGHTS + usize(output) * 2 * ROW_BYTES;
  let total = i32x4.splat(0);
  for (let at: usize = 0; at < ROW_BYTES; at += 16) {
    total = i32x4.add(total, Rows.squared(ours + at, weights + at));
    total = i32x4.add(total, Rows.squared(theirs + at, weights + ROW_BYTES + at));
  }
  const sum =
    i32x4.extract_lane(total, 0) +
    i32x4.extract_lane(total, 1) +
    i32x4.extract_lane(total, 2) +
    i32x4.extract_lane(total, 3);
  return sum / ((ONE * ONE) / POINTS_PER_WEIGHT) + i32(load<i16>(output << 1, OUTPUT_BIASES));
}
