import { COLUMNS, type Column } from '../../records/summary';
import type { ListedGame } from '../queries';
import { asUint32 } from './bytes';
import type { Connection } from './connection';
import { Segment, type SegmentRow } from './segment';

export interface Slot {
  readonly segment: Segment;
  readonly slot: number;
}

const SLOTS = 2 ** 16;

export function listedAt({ segment, slot }: Slot): ListedGame {
  const summary = {} as Record<Column, string>;
  for (const column of COLUMNS) summary[column] = segment.textAt(column, slot);
  return { id: segment.ids[slot], ...summary };
}

/** The games at one revision. Like a segment, it may be used only in the transaction that gave it. */
export class Snapshot {
  /** The oldest first. */
  readonly segments: readonly Segment[];
  readonly count: number;
  /** Above every game's id. */
  readonly idLimit: number;
  /** The latest sorted list, which paging and filtering ask for again. */
  sorted?: { readonly key: string; readonly ids: Uint32Array };
  private knownPlaces?: Float64Array;
  private knownOrder?: Uint32Array;

  constructor(
    private readonly connection: Connection,
    readonly revision: number,
    earlier?: Snapshot,
  ) {
    const known = new Map(earlier?.segments.map((segment) => [segment.row.id, segment]));
    const rows = connection.all<SegmentRow>(
      'SELECT id, slots, games, block_bits AS blockBits, checksum FROM segments ORDER BY id',
    );
    this.segments = rows.map((row) =>
      Object.assign(known.get(row.id) ?? new Segment(connection, row), { row }),
    );
    this.count = rows.reduce((sum, { games }) => sum + games, 0);
    this.idLimit = connection.number('SELECT next_id FROM state');
  }

  /**
   * For each id: its segment and slot packed into one number, plus 1. It is 0 if there is no such
   * game.
   */
  private get places(): Float64Array {
    if (this.knownPlaces) return this.knownPlaces;
    const places = new Float64Array(this.idLimit);
    this.segments.forEach(({ ids }, index) => {
      for (let slot = 0; slot < ids.length; slot++) places[ids[slot]] = index * SLOTS + slot + 1;
    });
    places[0] = 0;
    return (this.knownPlaces = places);
  }

  find(id: number): Slot | undefined {
    const place = this.places[id] - 1;
    if (!(place >= 0)) return undefined;
    return { segment: this.segments[Math.floor(place / SLOTS)], slot: place % SLOTS };
  }

  get order(): Uint32Array {
    if (this.knownOrder) return this.knownOrder;
    const { idLimit } = this;
    const isWaiting = new Uint8Array(idLimit);
    for (const { ids } of this.segments)
      for (let slot = 0; slot < ids.length; slot++) isWaiting[ids[slot]] = 1;
    const order = new Uint32Array(this.count);
    let count = 0;
    const addRun = (first: number, length: number): void => {
      for (let id = Math.max(first, 1), end = Math.min(first + length, idLimit); id < end; id++) {
        if (isWaiting[id]) order[count++] = id;
        isWaiting[id] = 0;
      }
    };
    const row = this.connection.get<{ runs: Uint8Array }>('SELECT runs FROM game_order');
    const runs = asUint32(row?.runs ?? new Uint8Array());
    for (let at = 0; at < runs.length; at += 2) addRun(runs[at], runs[at + 1]);
    addRun(1, idLimit);
    return (this.knownOrder = order);
  }
}
