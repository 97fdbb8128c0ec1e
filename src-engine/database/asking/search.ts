// Finds games by their tags, by a position in the index, and by replaying their lines.
import { unwrap } from '../../common/result';
import type { Game } from '../../games/game';
import { findGame } from '../../games/registry';
import type { Key } from '../indexing/postings';
import type { Search } from '../queries';
import { LINES_IN_PART, NO_LINE } from '../storage/parts';
import type { Segment } from '../storage/segment';
import type { Slot } from '../storage/snapshot';
import type { Task } from '../task';
import { BoardQuery } from './board-query';
import { SlotFilter } from './filter';
import { findVisit, kernelOf, keyPosition, lineAt, startOf } from './lines';
import { groupsAt } from './positions';

/** How far a search has got in a segment. */
interface Progress {
  /** The slots that have been found, and from `done` on those that may yet be. */
  readonly flags: Uint8Array;
  done: number;
}

export class Searcher {
  private readonly filter: SlotFilter;
  private readonly game?: Game;
  /** Null for a position that no game can have. */
  private readonly position?: Key | null;
  private readonly board?: BoardQuery;
  private readonly progress = new Map<Segment, Progress>();

  /** `usualGame` is assumed where the search names no game. Throws on bad text. */
  constructor(search: Search, usualGame: () => Game) {
    const { position, pattern, material } = search;
    const isOfBoard = Boolean(pattern ?? material?.trim());
    const named = search.game ? unwrap(findGame(search.game)) : undefined;
    const game = (this.game = named ?? (isOfBoard || position?.trim() ? usualGame() : undefined));
    // The filter's key stands for the whole search.
    this.filter = new SlotFilter(search, game?.id);
    if (!game) return;
    if (position?.trim())
      this.position = keyPosition(game, unwrap(game.parsePosition(position))) ?? null;
    if (isOfBoard) this.board = new BoardQuery(game, search);
  }

  /**
   * Returns a flag for each slot. If the task's step runs out of time first, it returns nothing and
   * must be called again.
   */
  found(segment: Segment, task: Task): Uint8Array | undefined {
    // Slots are only ever emptied, so what was found stays true of the others.
    const progress =
      this.progress.get(segment) ??
      segment.keep('search', this.filter.key, () => this.begin(segment));
    this.progress.set(segment, progress);
    if (progress.done < segment.slots) this.scan(segment, progress, task);
    return progress.done < segment.slots ? undefined : progress.flags;
  }

  /** The plies of a game's main line before it matches. */
  plyOf(slot: Slot): number | undefined {
    const { board, position } = this;
    const line = lineAt(slot);
    if (!line || line.game !== this.game) return undefined;
    if (!board) return position ? findVisit(line, position)?.ply : undefined;
    const index = kernelOf(line.game).startAt(line.start);
    index.setConditions(board.alternatives);
    index.lines.set(line.codes);
    const ply = index.scan(0, line.codes.length);
    return ply < 0 ? undefined : ply;
  }

  private begin(segment: Segment): Progress {
    const { position, board } = this;
    let flags = this.filter.flags(segment);
    if (position !== undefined) {
      const passing = flags;
      flags = new Uint8Array(segment.slots);
      for (const { slots } of position ? groupsAt(segment, position) : [])
        for (const slot of slots) flags[slot] = passing[slot];
    }
    if (board?.hasMaterial) board.ruleOut(flags, segment.part('leastCounts'));
    return { flags, done: board ? 0 : segment.slots };
  }

  private scan(segment: Segment, progress: Progress, task: Task): void {
    const { game, board } = this;
    if (!game || !board) return;
    const { flags } = progress;
    const kernel = kernelOf(game);
    const starts = segment.column('start');
    let startKey = -1;
    kernel.line.setConditions(board.alternatives);
    do {
      const next = flags.indexOf(1, progress.done);
      if (next < 0) return void (progress.done = segment.slots);
      const first = next - (next % LINES_IN_PART);
      const end = Math.min(first + LINES_IN_PART, segment.slots);
      const part = segment.lines(first);
      kernel.line.lines.set(part);
      for (let slot = first, offset = LINES_IN_PART; slot < end; slot++) {
        const plies = part[slot - first];
        if (plies === NO_LINE) flags[slot] = 0;
        if (flags[slot]) {
          if (starts.keys[slot] !== startKey)
            kernel.startAt(startOf(game, starts.texts[(startKey = starts.keys[slot])]));
          flags[slot] = Number(kernel.line.scan(offset, plies) >= 0);
        }
        if (plies !== NO_LINE) offset += plies;
      }
      progress.done = end;
    } while (!task.isDue);
  }
}
