import { lengthened } from '../storage/growing-array';
import type { Change, GameId, GameIds } from './collection';
import type { GameSource } from './game-source';
import { areEqual, flagsOf, placesOf, withFlag, woven } from './id-lists';

const KEPT_CHANGES = 500;

/** A file's games, with the user's unsaved changes. */
export interface DraftState {
  /** Of the file's games, in the file's order. */
  readonly fileIds: Uint32Array;
  readonly fingerprints: Float64Array;
  /** The games as they are listed, and as a save would write them. */
  readonly order: Uint32Array;
  /** The games that were edited or added. */
  readonly unsaved: ReadonlyMap<GameId, GameSource>;
  readonly nextId: number;
}

export const EMPTY_DRAFT: DraftState = {
  fileIds: new Uint32Array(0),
  fingerprints: new Float64Array(0),
  order: new Uint32Array(0),
  unsaved: new Map(),
  nextId: 0,
};

/** Where some games are to stand, in rising order. Those with no place leave the list. */
interface Placement {
  readonly ids: Uint32Array;
  readonly places: Int32Array;
}

/** The changes to a file's games that are not saved yet. It touches no disk. */
export class Draft implements DraftState {
  fileIds = EMPTY_DRAFT.fileIds;
  fingerprints = EMPTY_DRAFT.fingerprints;
  order = EMPTY_DRAFT.order;
  /** It may hold games that were removed, so that undo can bring them back. */
  unsaved = new Map<GameId, GameSource>();
  nextId = 0;
  private indexes: Int32Array = new Int32Array(0);
  private places?: { order: Uint32Array; places: Int32Array };
  private isRearranged = false;
  private readonly undos = new Map<number, Placement>();
  private nextUndo = 0;

  /** The state as it is now, without the removed games. Later changes leave it alone. */
  get state(): DraftState {
    const { fileIds, fingerprints, order, nextId } = this;
    const unsaved = new Map([...this.unsaved].filter(([id]) => this.placeOf(id) >= 0));
    return { fileIds, fingerprints, order, unsaved, nextId };
  }

  get isChanged(): boolean {
    return this.isRearranged || [...this.unsaved.keys()].some((id) => this.indexOf(id) >= 0);
  }

  get deletedCount(): number {
    const added = [...this.unsaved.keys()].filter(
      (id) => this.indexOf(id) < 0 && this.placeOf(id) >= 0,
    );
    return this.fileIds.length + added.length - this.order.length;
  }

  /** The file's games that are out of the list, and that undo could bring back. */
  get removed(): GameId[] {
    const undoable = new Set([...this.undos.values()].flatMap(({ ids }) => [...ids]));
    return [...undoable].filter((id) => this.placeOf(id) < 0 && this.indexOf(id) >= 0);
  }

  /** The game's index in the file, or -1. */
  indexOf(id: GameId): number {
    return this.indexes[id] ?? -1;
  }

  /** The game's place in `order`, or -1. */
  placeOf(id: GameId): number {
    const { order } = this;
    if (!this.isRearranged) return this.indexOf(id);
    if (this.places?.order !== order) this.places = { order, places: placesOf(order, this.nextId) };
    return this.places.places[id] ?? -1;
  }

  has(id: GameId): boolean {
    return this.indexOf(id) >= 0 || this.unsaved.has(id);
  }

  /** Moves the draft onto another file, or another version of it. Undo keeps working. */
  reset({ fileIds, fingerprints, order, unsaved, nextId }: DraftState): void {
    Object.assign(this, { fileIds, fingerprints, nextId, unsaved: new Map(unsaved) });
    this.indexes = placesOf(fileIds, nextId);
    this.setOrder(order);
  }

  /** Takes in the games that indexing has found since. Games that were added at the end stay there. */
  extend(fingerprints: Float64Array, expected: number): void {
    const [known, firstId] = [this.fileIds.length, this.nextId];
    if (fingerprints.length <= known) return;
    this.fingerprints = fingerprints;
    this.nextId += fingerprints.length - known;
    this.fileIds = lengthened(this.fileIds, fingerprints.length, expected);
    const indexed = this.indexes.length;
    this.indexes = lengthened(this.indexes, this.nextId, expected).fill(-1, indexed);
    for (let index = known, id = firstId; id < this.nextId; index++, id++) {
      this.fileIds[index] = id;
      this.indexes[id] = index;
    }
    if (!this.isRearranged) return void (this.order = this.fileIds);
    const end = this.order.findLastIndex((id) => this.indexOf(id) >= 0) + 1;
    const order = new Uint32Array(this.order.length + this.nextId - firstId);
    order.set(this.order.subarray(0, end));
    order.set(this.fileIds.subarray(known), end);
    order.set(this.order.subarray(end), end + this.nextId - firstId);
    this.order = order;
  }

  add(games: readonly GameSource[], before?: GameId): Change {
    const ids = Uint32Array.from(games, (game) => {
      this.unsaved.set(this.nextId, game);
      return this.nextId++;
    });
    return this.move(ids, before);
  }

  /** A game that has gone from the file meanwhile comes back at the end. */
  replace(id: GameId, game: GameSource): void {
    if (id >= this.nextId) throw new Error('there is no such game');
    const isLost = !this.has(id);
    this.unsaved.set(id, game);
    if (isLost) this.move([id]);
  }

  remove(ids: GameIds): Change {
    return this.place({ ids: this.distinct(ids), places: new Int32Array(0) });
  }

  move(wanted: GameIds, before?: GameId): Change {
    const ids = this.distinct(wanted);
    const target = before === undefined ? -1 : this.placeOf(before);
    const ahead = this.order.subarray(0, target < 0 ? undefined : target);
    const first = withFlag(ahead, flagsOf(ids, this.nextId), 0).length;
    return this.place({ ids, places: Int32Array.from(ids, (_, offset) => first + offset) });
  }

  revert(undo: number): Change {
    const placement = this.undos.get(undo);
    if (!placement) throw new Error('that can no longer be undone');
    this.undos.delete(undo);
    return this.place(placement);
  }

  /** Puts the file's games that are out of the list back, each after the game that it followed. */
  restoreDeleted(): Change {
    const order = woven(this.order, this.fileIds, this.nextId);
    const ids = withFlag(order, flagsOf(this.order, this.nextId), 0);
    const places = placesOf(order, this.nextId);
    return this.place({ ids, places: Int32Array.from(ids, (id) => places[id]) });
  }

  /** Drops every change. */
  discard(): void {
    this.reset({ ...this.state, order: this.fileIds, unsaved: new Map() });
    this.forgetUndos();
  }

  forgetUndos(): void {
    this.undos.clear();
  }

  private distinct(ids: GameIds): Uint32Array {
    const isSeen = new Uint8Array(this.nextId);
    return Uint32Array.from(ids).filter((id) => this.has(id) && isSeen[id]++ === 0);
  }

  private place({ ids, places }: Placement): Change {
    const isMoving = flagsOf(ids, this.nextId);
    const listed = withFlag(this.order, isMoving, 1);
    const earlier = new Uint32Array(ids.length);
    earlier.set(listed);
    earlier.set(withFlag(ids, flagsOf(listed, this.nextId), 0), listed.length);
    const undo = this.nextUndo++;
    this.undos.set(undo, {
      ids: earlier,
      places: Int32Array.from(listed, (id) => this.placeOf(id)),
    });
    this.undos.delete(undo - KEPT_CHANGES);

    const rest = withFlag(this.order, isMoving, 0);
    const order = new Uint32Array(rest.length + places.length);
    const placed: GameId[] = [];
    let taken = 0;
    for (const [at, place] of places.entries()) {
      // Another program may have removed it from the file since.
      if (!this.has(ids[at])) continue;
      const upTo = Math.min(rest.length, place - at);
      order.set(rest.subarray(taken, upTo), taken + placed.length);
      order[upTo + placed.length] = ids[at];
      placed.push(ids[at]);
      taken = upTo;
    }
    order.set(rest.subarray(taken), taken + placed.length);
    this.setOrder(order.subarray(0, rest.length + placed.length));
    return { undo, ids: Uint32Array.from(placed) };
  }

  private setOrder(order: Uint32Array): void {
    this.isRearranged = !areEqual(order, this.fileIds);
    this.order = this.isRearranged ? order : this.fileIds;
  }
}
