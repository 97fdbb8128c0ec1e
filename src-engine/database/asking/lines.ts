// Stored lines and positions, in the kernel.
import { unwrap } from '../../common/result';
import { codecOf } from '../../engines/builtin/codecs';
import type { Game, Move, Position } from '../../games/game';
import { findGame } from '../../games/registry';
import { byGame, fitsKernel, ReplayKernel } from '../../replay/index-kernels';
import type { ListedMove } from '../../replay/line-index';
import type { Key } from '../indexing/postings';
import { LINES_IN_PART, NO_LINE } from '../storage/parts';
import type { Slot } from '../storage/snapshot';

/** Enough for every start of Chess960. */
const KEPT_STARTS = 1024;

export const kernelOf = byGame((game) => new ReplayKernel(game));

const startsOf = byGame(() => new Map<string, Position>());

/** `text` is as the `start` column has it. */
export function startOf(game: Game, text: string): Position {
  const starts = startsOf(game);
  let start = starts.get(text);
  if (!start) {
    if (starts.size >= KEPT_STARTS) starts.clear();
    starts.set(text, (start = text ? unwrap(game.parsePosition(text)) : game.start()));
  }
  return start;
}

/** Where a slot's codes begin in its part of lines. */
export function offsetOf(part: Uint16Array, slot: number): number {
  let offset = LINES_IN_PART;
  for (let at = 0; at < slot % LINES_IN_PART; at++) if (part[at] !== NO_LINE) offset += part[at];
  return offset;
}

export interface StoredLine {
  readonly game: Game;
  readonly start: Position;
  readonly codes: Uint16Array;
}

export function lineAt(
  { segment, slot }: Slot,
  part = segment.lines(slot),
): StoredLine | undefined {
  const plies = part[slot % LINES_IN_PART];
  if (plies === NO_LINE) return undefined;
  const game = unwrap(findGame(segment.textAt('game', slot)));
  const offset = offsetOf(part, slot);
  const start = startOf(game, segment.textAt('start', slot));
  return { game, start, codes: part.subarray(offset, offset + plies) };
}

/** Makes it the current line of its game's kernel. */
export function follow({ game, start, codes }: StoredLine): ReplayKernel {
  const kernel = kernelOf(game);
  kernel.startAt(start).lines.set(codes);
  kernel.line.follow(0, codes.length);
  return kernel;
}

/** The ply at which a line first has a key, and the image code of its move there. */
export function findVisit(
  line: StoredLine | undefined,
  { low, high }: Key,
): { ply: number; move: number } | undefined {
  if (!line) return undefined;
  const index = follow(line).line;
  index.index();
  for (let ply = 0; ply <= line.codes.length; ply++) {
    if (index.keys[2 * ply] === low && index.keys[2 * ply + 1] === high)
      return { ply, move: index.imageCodes[ply] };
  }
  return undefined;
}

/** A position as the index knows it. */
export interface KeyedPosition extends Key {
  readonly listed: readonly ListedMove[];
  spell(move: ListedMove): Move;
}

/** Absent if no game can have it indexed. */
export function keyPosition(game: Game, position: Position): KeyedPosition | undefined {
  if (!fitsKernel(game, position)) return undefined;
  const line = kernelOf(game).startAt(position);
  line.follow(0, 0);
  const listed = line.listMoves();
  line.index();
  const spell = ({ move }: ListedMove): Move => codecOf(game).decodeMove(position, move);
  return { low: line.keys[0], high: line.keys[1], listed, spell };
}
