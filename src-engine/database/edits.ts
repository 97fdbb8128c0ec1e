// Saving edits. A game that changes leaves its slot, and is stored anew under the same id.
import type { GameSource } from '../collections/game-source';
import { formatById } from '../records/formats';
import { addSegment, Chunker, runPipeline, type ChunkOf } from './indexing/pipeline';
import type { ChunkJob } from './indexing/read-chunk';
import { makeSettings } from './storage/chunk';
import type { Segment } from './storage/segment';
import type { Snapshot } from './storage/snapshot';
import type { KeptGame, Store } from './storage/store';
import type { Transaction } from './storage/transaction';
import type { Task } from './task';

/** A last segment with fewer slots joins the next save, so that saves do not each leave one. */
const SMALL_SEGMENT = 32;

export interface Edits {
  readonly add?: readonly GameSource[];
  /** The id may also be a reserved one, or that of a removed game. */
  readonly replace?: Iterable<readonly [number, GameSource]>;
  readonly remove?: Iterable<number>;
  /** The games that it leaves out follow it, by id. */
  readonly order?: ArrayLike<number>;
}

interface Owners {
  readonly importId: number | null;
  readonly ids: Uint32Array;
}

function* chunksOf(games: Iterable<KeptGame>): Generator<[ChunkJob, Owners]> {
  const chunker = new Chunker<KeptGame>();
  const noted = (chunk: ChunkOf<KeptGame>): [ChunkJob, Owners] => [
    chunk,
    { importId: chunk.games[0].importId, ids: Uint32Array.from(chunk.games, ({ id }) => id) },
  ];
  for (const game of games) {
    const full = chunker.add(game, game.settings, game.importId);
    if (full) yield noted(full);
  }
  const last = chunker.end();
  if (last) yield noted(last);
}

/** Stores and indexes games that have their ids. Any old slots of theirs are still to be emptied. */
export function storeGames(
  transaction: Transaction,
  games: Iterable<KeptGame>,
  task: Task,
): Promise<void> {
  return runPipeline({
    task,
    chunks: chunksOf(games),
    async onSegment(chunks, threads) {
      const slots = chunks.reduce((sum, { note }) => sum + note.ids.length, 0);
      const indexes = chunks.map(({ index }) => index);
      const built = await threads.buildSegment(indexes, new Uint8Array(slots).fill(1));
      const placed = chunks.map(({ note: { importId, ids }, settings, packed }) => ({
        id: transaction.addChunk(importId, settings, ids, packed),
        ids,
      }));
      await addSegment(transaction, placed, built, task);
    },
  });
}

export function* gamesOf(store: Store, segment: Segment): Generator<KeptGame> {
  for (const [slot, id] of segment.ids.entries()) if (id) yield store.gameAt({ segment, slot });
}

export function removeGames(
  transaction: Transaction,
  before: Snapshot,
  ids: Iterable<number>,
): void {
  const slots = new Map<Segment, number[]>();
  for (const id of ids) {
    const found = before.find(id);
    if (!found) continue;
    const own = slots.get(found.segment) ?? [];
    if (own.push(found.slot) === 1) slots.set(found.segment, own);
  }
  for (const [segment, own] of slots) transaction.emptySlots(segment, own);
}

/** Returns the ids of the games that were added. */
export function commitEdits(store: Store, edits: Edits, task: Task): Promise<Uint32Array> {
  const add = [...(edits.add ?? [])];
  const replaced = new Map(edits.replace);
  const removed = new Set(edits.remove);
  const order = edits.order && Uint32Array.from(edits.order);
  return store.write(async (transaction) => {
    const before = transaction.before();
    const first = transaction.takeIds(add.length);
    const games = new Map<number, KeptGame>();
    const put = (id: number, source: GameSource): void => {
      const found = before.find(id);
      const old = found && store.gameAt(found);
      const settings = makeSettings({ ...source, format: formatById(source.format).id });
      games.set(id, { ...old, id, text: source.text, settings, importId: null });
    };
    const last = before.segments.at(-1);
    if (last && last.slots < SMALL_SEGMENT && add.length + replaced.size > 0)
      for (const game of gamesOf(store, last)) games.set(game.id, game);
    for (const [id, source] of replaced) {
      if (!Number.isInteger(id) || id < 1 || id >= first)
        throw new Error(`${store.name} never had a game ${id}`);
      put(id, source);
      if (task.isDue) await task.pause();
    }
    for (const id of removed) games.delete(id);
    add.forEach((source, at) => put(first + at, source));
    await storeGames(transaction, games.values(), task);
    return () => {
      removeGames(transaction, before, [...removed, ...games.keys()]);
      if (order) transaction.setOrder(order);
      return Uint32Array.from(add, (_, at) => first + at);
    };
  }, task);
}
