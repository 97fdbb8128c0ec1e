import { bytesOf } from './bytes';
import type { Connection } from './connection';
import { partNumber, PARTS_IN_SEGMENT, type Part } from './parts';
import type { Segment, SegmentRow } from './segment';
import type { Snapshot } from './snapshot';

const MAX_ID = 2 ** 32 - 1;

/** The ways in which a database changes. See `Store.write` for when each may be used. */
export class Transaction {
  private readonly added: SegmentRow[] = [];
  private isChange = false;

  constructor(
    readonly connection: Connection,
    /** The games as they were when the transaction began. */
    readonly before: () => Snapshot,
  ) {}

  // No query sees what these do until the commit.

  /** Returns the first of the reserved ids. */
  takeIds(count: number): number {
    const first = this.connection.number('SELECT next_id FROM state');
    if (first + count > MAX_ID) throw new Error('the database has run out of ids for games');
    this.connection.run('UPDATE state SET next_id = ?', first + count);
    return first;
  }

  addChunk(importId: number | null, settings: string, ids: Uint32Array, texts: Uint8Array): number {
    const sql = 'INSERT INTO chunks (import, settings, ids, texts) VALUES (?, ?, ?, ?)';
    return this.connection.run(sql, importId, settings, bytesOf(ids), texts);
  }

  /** Returns its id, for `addPart`. */
  addSegment(row: Omit<SegmentRow, 'id'>): number {
    const id = this.connection.number('SELECT next_segment FROM state');
    this.connection.run('UPDATE state SET next_segment = ?', id + 1);
    this.added.push({ ...row, id });
    this.isChange = true;
    return id;
  }

  addPart(segment: number, [number, data]: Part): void {
    const id = segment * PARTS_IN_SEGMENT + number;
    this.connection.run('INSERT INTO parts VALUES (?, ?)', id, data);
  }

  // These must be followed by the commit with no wait.

  /** A chunk or a segment that is left with no game goes too. */
  emptySlots(segment: Segment, slots: Iterable<number>): void {
    const { connection } = this;
    const [old, ids] = [segment.ids, segment.ids.slice()];
    for (const slot of slots) ids[slot] = 0;
    for (const { id, start, end } of segment.chunks) {
      const own = ids.subarray(start, end);
      if (own.every((game, at) => game === old[start + at])) continue;
      if (own.some(Boolean))
        connection.run('UPDATE chunks SET ids = ? WHERE id = ?', bytesOf(own), id);
      else connection.run('DELETE FROM chunks WHERE id = ?', id);
    }
    const games = ids.reduce((sum, id) => sum + Math.sign(id), 0);
    const { id } = segment.row;
    if (games === 0) return this.dropSegments(id, id + 1);
    const part = id * PARTS_IN_SEGMENT + partNumber('ids');
    connection.run('UPDATE parts SET data = ? WHERE id = ?', bytesOf(ids), part);
    connection.run('UPDATE segments SET games = ? WHERE id = ?', games, id);
    this.isChange = true;
  }

  /** Removes the segments, but keeps their chunks. */
  dropSegments(from: number, to: number): void {
    const { connection } = this;
    connection.run('DELETE FROM segments WHERE id >= ? AND id < ?', from, to);
    const [first, end] = [from * PARTS_IN_SEGMENT, to * PARTS_IN_SEGMENT];
    connection.run('DELETE FROM parts WHERE id >= ? AND id < ?', first, end);
    this.isChange = true;
  }

  setOrder(order: ArrayLike<number>): void {
    const runs: number[] = [];
    for (let at = 0; at < order.length; at++) {
      if (at > 0 && order[at] === order[at - 1] + 1) runs[runs.length - 1]++;
      else runs.push(order[at], 1);
    }
    this.connection.run('DELETE FROM game_order');
    if (runs.length > 0)
      this.connection.run('INSERT INTO game_order VALUES (?)', bytesOf(Uint32Array.from(runs)));
    this.isChange = true;
  }

  commit(): void {
    const { connection } = this;
    for (const { id, slots, games, blockBits, checksum } of this.added) {
      const sql = 'INSERT INTO segments VALUES (?, ?, ?, ?, ?)';
      connection.run(sql, id, slots, games, blockBits, checksum);
    }
    if (this.isChange) connection.run('UPDATE state SET revision = revision + 1');
    connection.run('COMMIT');
  }
}
